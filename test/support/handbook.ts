import { component, textField } from './lua-source.js';

export const BICYCLES = 'Bicycles are parked behind the canteen.';
export const LEAVE = 'Leave is granted by your supervisor.';

export const filler = (count, from = 0) =>
  Array.from({ length: count }, (_, n) => `Rule ${from + n} describes the usual routine of department ${n % 40}.`).join(
    '\n\n',
  );

/** About 50 passages. */
export const HANDBOOK = [filler(200), LEAVE, filler(200, 200), BICYCLES, filler(200, 400)].join('\n\n');

export const searchFields = (props = 'SearchBy = "question", SearchAbove = 500') => [
  textField('question'),
  component('FILE_ATTACHMENTS', `Name = "files", UserPrompt = "Files.", ${props}`),
];

/** It knows one meaning, and keeps the texts that it was given. */
export function bikeEmbedder() {
  const texts = [];
  const embedder = async (batch) => (
    texts.push(...batch),
    batch.map((text) => (/bicycle|bike/i.test(text) ? [3, 0] : [0, 3]))
  );
  return { embedder, texts };
}
