export const ASSISTANTS = 200;

const CATEGORIES = ['COMMON', 'BUSINESS', 'EDUCATION', 'SOFTWARE_DEVELOPMENT', 'WRITING'];
const TOPICS = ['Minutes', 'Travel request', 'Translation', 'Contract review', 'Agenda', 'Summary', 'Job posting'];

/** Each has an icon of its own, as large as those of the examples. */
function assistantAt(index) {
  const path = Array.from({ length: 20 }, (_, step) => `${(index * step) % 23} ${(index + step * step) % 19}`);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="M${path}" fill="#2456c9"/></svg>`;
  return {
    src: `a${index}/`,
    id: `a${index}`,
    title: `${TOPICS[index % TOPICS.length]} ${index}`,
    description: `Paste the notes of team ${index}, and get a text with its decisions and tasks.`,
    icon: `data:image/svg+xml,${encodeURIComponent(svg)}`,
    categories: [CATEGORIES[index % CATEGORIES.length]],
  };
}

export const catalogText = () =>
  JSON.stringify({ version: 1, assistants: Array.from({ length: ASSISTANTS }, (_, index) => assistantAt(index)) });
