// A few characters of TeX can ask for minutes of work. Such a formula shows as it was written.

/** A macro can double its text with each use, and a reference would become a link. */
const REFUSED = /\\(?:[egx]?def|(?:future)?let|(?:new|renew|provide)command|(?:eq)?ref)(?![a-zA-Z])/;
/** This environment takes the number of its columns from the text. */
const MANY_COLUMNS = /\\begin\s*\{\s*align(?:ed)?at\*?\s*\}(?!\s*\{\d\})/;
/** Each of these copies its argument, so they multiply when nested. */
const COPYING = /\\(?:cancelto|(?:math)?llap|equilibrium)/g;
const MAX_COPYING = 3;
const MAX_DEPTH = 16;
const MAX_CELLS_PER_CHARACTER = 5;

const count = (tex: string, pattern: RegExp): number => tex.match(pattern)?.length ?? 0;
/** At most so many, since short rows of a matrix are filled up to the longest. */
const cellsOf = (tex: string): number => count(tex, /&/g) * (count(tex, /\\\\|\\cr/g) + 1);

/** Roughly how many elements a formula takes. */
export function sizeOf(tex: string): number {
  return 4 + count(tex, /\\[a-z]+|[^\s{}]/gi) + cellsOf(tex) / 2;
}

export function isWithinLimits(tex: string): boolean {
  return (
    !REFUSED.test(tex) &&
    !MANY_COLUMNS.test(tex) &&
    count(tex, COPYING) <= MAX_COPYING &&
    cellsOf(tex) <= MAX_CELLS_PER_CHARACTER * tex.length &&
    depthOf(tex) <= MAX_DEPTH
  );
}

function depthOf(tex: string): number {
  let [depth, deepest] = [0, 0];
  for (const mark of tex.match(/\\[a-z]+|\\.|[{}]/gi) ?? []) {
    if (/^(\{|\\left|\\begin)$/.test(mark)) deepest = Math.max(deepest, (depth += 1));
    else if (/^(\}|\\right|\\end)$/.test(mark)) depth -= 1;
  }
  return deepest;
}
