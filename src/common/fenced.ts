/** The fence is longer than any in the text, so that a document cannot end its own block. */
export function fenced(text: string): string {
  let length = 3;
  for (const [run] of text.matchAll(/`{3,}/g)) length = Math.max(length, run.length + 1);
  const fence = '`'.repeat(length);
  return `${fence}\n${text}\n${fence}`;
}
