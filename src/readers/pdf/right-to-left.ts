export const RIGHT_TO_LEFT = /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;

const [OPENING, CLOSING] = ['([{«', ')]}»'];
/** By the letters of `kindOf`: a number with its separators and units; Latin words with what stands between them. */
const NUMBER = 'u*n(?:s?n)*[up]*';
const LATIN = `(?:${NUMBER})?l(?:[^r]*l)?(?:[ws]?${NUMBER})*`;
const LEFT_TO_RIGHT_RUNS = new RegExp(`${LATIN}|${NUMBER}|.`, 'g');
const RIGHT_TO_LEFT_RUNS = /r(?:[^l]*r)?/g;

function kindOf(piece: string): string {
  if (RIGHT_TO_LEFT.test(piece)) return 'r';
  if (/\p{L}/u.test(piece)) return 'l';
  if (/\p{N}/u.test(piece)) return 'n';
  if (/[.,:/+\-−٫٬]/.test(piece)) return 's';
  // In Arabic script, the per cent sign stands on the left of its number and is read after it.
  if (/[%٪]/.test(piece)) return 'p';
  if (/[°#\p{Sc}]/u.test(piece)) return 'u';
  return piece === ' ' ? 'w' : 'o';
}

export function isMostlyRightToLeft(pieces: readonly { text: string }[]): boolean {
  let balance = 0;
  for (const { text } of pieces) if (text >= 'A') balance += text >= '\u0590' && RIGHT_TO_LEFT.test(text) ? 1 : -1;
  return balance > 0;
}

/** Glyphs as they stand from the left, in the order in which they are read. A ligature keeps its own order. */
export function inLogicalOrder(pieces: readonly string[], isPageRightToLeft: boolean): string {
  const kinds = pieces.map(kindOf).join('');
  if (!kinds.includes('r')) return pieces.join('');
  if (isPageRightToLeft || kinds.split('r').length >= kinds.split('l').length) return fromTheRight(pieces, kinds);
  let [text, done] = ['', 0];
  for (const { 0: run, index } of kinds.matchAll(RIGHT_TO_LEFT_RUNS)) {
    text += pieces.slice(done, index).join('') + fromTheRight(pieces.slice(index, (done = index + run.length)), run);
  }
  return text + pieces.slice(done).join('');
}

function fromTheRight(pieces: readonly string[], kinds: string): string {
  const runs = Array.from(kinds.matchAll(LEFT_TO_RIGHT_RUNS), ({ 0: run, index }) =>
    pieces.slice(index, index + run.length).join(''),
  ).reverse();
  return runs.map((run, index) => facingItsText(run, runs[index - 1], runs[index + 1])).join('');
}

/** Some programs name a bracket by its looks and some by its meaning, so its neighbours decide. */
function facingItsText(run: string, before = ' ', after = ' '): string {
  const pair = Math.max(OPENING.indexOf(run), CLOSING.indexOf(run));
  if (run.length !== 1 || pair < 0) return run;
  const [isFreeBefore, isFreeAfter] = [before === ' ', /^[ .,:;،؛]$/.test(after)];
  const opens = isFreeBefore === isFreeAfter ? CLOSING.includes(run) : isFreeBefore;
  return (opens ? OPENING : CLOSING)[pair]!;
}
