import { diffArrays } from 'diff';

/** Text that both have, or else what the original has where the result has something else. */
export type Difference = string | { readonly removed: string; readonly added: string };

/** Chinese and Japanese put no spaces between words, so each of their characters counts as one. */
const LETTER = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}]`;
const WORDS = new RegExp(
  String.raw`(?:${LETTER}[\p{M}\u200c\u200d]*|(?<=\d)[.,:](?=\d)|(?<=\p{L})['’](?=\p{L})){1,200}|\s+|\p{RI}{2}|[^](?:[\p{M}\p{EMod}]|\u200d[^]){0,30}`,
  'gu',
);

/** Time grows with the square of the edits, so texts that need more are cut in two. */
const MAX_EDITS = 400;
const TASK_MILLISECONDS = 20;
/** So many words and spaces in a row tell where two texts belong together. */
const PHRASE_LENGTH = 4;

type Words = string[];
type Step = <Result>(work: () => Result) => Promise<Result>;

/** The words that differ. The work is done in short tasks. */
export async function compare(original: string, result: string): Promise<Difference[]> {
  const found: Difference[] = [];
  const step = stepper();
  const words = (text: string): Promise<Words> => step(() => text.match(WORDS) ?? []);
  const pending: [Words, Words][] = [[await words(original), await words(result)]];
  for (let pair; (pair = pending.pop());) {
    const [before, after] = pair;
    const changes = await step(() => diffArrays(before, after, { maxEditLength: MAX_EDITS }));
    for (const { value, added, removed } of changes ?? []) {
      const text = value.join('');
      found.push(added || removed ? { removed: removed ? text : '', added: added ? text : '' } : text);
    }
    if (changes) continue;
    const [left, right] = await cutOf(before, after, step);
    pending.push([before.slice(left), after.slice(right)], [before.slice(0, left), after.slice(0, right)]);
  }
  return joinNeighbours(found);
}

/** Runs pieces of work, and lets the page go on between them once they have taken a while. */
function stepper(): Step {
  let began = 0;
  return async (work) => {
    if (Date.now() - began > TASK_MILLISECONDS) {
      await new Promise((resolve) => setTimeout(resolve));
      began = Date.now();
    }
    return work();
  };
}

/** At the phrase nearest the middle that each text has once, or else in the middle. */
async function cutOf(before: Words, after: Words, step: Step): Promise<[number, number]> {
  const [inBefore, inAfter] = [await step(() => uniquePhrases(before)), await step(() => uniquePhrases(after))];
  const middle = (before.length + after.length) / 2;
  let cut: [number, number] = [before.length >> 1, after.length >> 1];
  let nearest = middle;
  for (const [phrase, left] of inBefore) {
    const right = inAfter.get(phrase) ?? NaN;
    const distance = Math.abs(left + right - middle);
    if (distance < nearest) [cut, nearest] = [[left, right], distance];
  }
  return cut;
}

/** Where each phrase begins, or `NaN` if it does so in several places. */
function uniquePhrases(words: Words): Map<string, number> {
  const starts = new Map<string, number>();
  for (let start = 0; start + PHRASE_LENGTH <= words.length; start++) {
    const phrase = words.slice(start, start + PHRASE_LENGTH).join('');
    starts.set(phrase, starts.has(phrase) ? NaN : start);
  }
  return starts;
}

/** Changes with only a space between them read better as one. */
function joinNeighbours(parts: readonly Difference[]): Difference[] {
  const joined: Difference[] = [];
  for (const [index, part] of parts.entries()) {
    const last = joined.at(-1);
    const isGap = part === ' ' && typeof parts[index + 1] === 'object';
    const change = isGap ? { removed: part, added: part } : part;
    if (typeof last !== 'object' || typeof change !== 'object') joined.push(part);
    else joined[joined.length - 1] = { removed: last.removed + change.removed, added: last.added + change.added };
  }
  return joined;
}
