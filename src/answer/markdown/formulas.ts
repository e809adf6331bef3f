export interface Formula {
  readonly tex: string;
  readonly isDisplay: boolean;
  /** As it was written, with its delimiters. */
  readonly source: string;
}

// A hidden formula stands between two noncharacters, with its ASCII moved to a private-use block.
const [START, END, SHIFT] = ['\uFDD0', '\uFDD1', 0xf0000];
const HIDDEN = /\uFDD0([^\uFDD1]*)\uFDD1/;

const NO_BLANK_LINE = String.raw`(?!\n[ \t>]*\n)`;
const CANDIDATE = new RegExp(
  [
    // Code and escapes are matched only to be skipped.
    String.raw`^[ \t>]*(?<fence>\x60{3,}(?=[^\x60\n]*$)|~{3,})[^]*?(?:^[ \t>]*\k<fence>|(?![^]))`,
    String.raw`(?<!\x60)(?<ticks>\x60+)(?!\x60).*?(?<!\x60)\k<ticks>(?!\x60)`,
    String.raw`\\\((?<round>(?:${NO_BLANK_LINE}(?:[^\\]|\\[^()])){1,2000})\\\)`,
    String.raw`\\\[(?<square>(?:[^\\]|\\[^[\]]){1,5000})\\\]`,
    String.raw`\\.`,
    String.raw`(?<!\$)\$\$(?<double>(?:${NO_BLANK_LINE}(?:[^\\$]|\\[^])){1,5000})\$\$(?![$\d])`,
    String.raw`(?<![\w$])\$(?<single>(?:[^\\$\n\x60]|\\.){1,1000})\$(?!(?!th\b)[\w$({]|\.\d)`,
  ].join('|'),
  'gm',
);

/** What follows an amount in a sentence or a table, but hardly a number in a formula without any TeX. */
const BETWEEN_PRICES = new RegExp(
  [
    String.raw`\p{L}{3}|\p{Lo}`, // A word
    String.raw`^[\d.,]+\s.*\p{L}{2}|[\p{L}\d,.;]\s+\p{L}{2}|\p{L}{2}[,.;]?\s+[\p{L}\d]`, // A short one, not a product
    String.raw`\([^)]*$|\*\*|^[^|]*\|[^|]*$|^[\d.,]+\s*\|`, // An open bracket, bold type, or the end of a cell
  ].join('|'),
  'u',
);

/** Makes formulas opaque, so that Markdown does not take their `*`, `_`, `|` and `\` for its own. */
export function hideFormulas(markdown: string): string {
  const text = withoutFormulaMarks(markdown);
  let [result, from] = ['', 0];
  CANDIDATE.lastIndex = 0;
  for (let match; (match = CANDIDATE.exec(text));) {
    const { round, square, double, single } = match.groups!;
    const display = square ?? double;
    if (round ?? (single ? isInlineFormula(single) : display && isDisplayFormula(display, Boolean(double)))) {
      const shifted = match[0].replace(/[\0-\x7f]/g, (mark) => String.fromCodePoint(SHIFT + mark.charCodeAt(0)));
      result += text.slice(from, match.index) + START + shifted + END;
      from = CANDIDATE.lastIndex;
    } else if (single ?? display) CANDIDATE.lastIndex = match.index + 2; // Its end may begin a real one.
  }
  return result + text.slice(from);
}

/** So that nothing in a text passes for a hidden formula. */
export function withoutFormulaMarks(markdown: string): string {
  return markdown.replace(/[\uFDD0\uFDD1]/g, '\uFFFD');
}

/** The text and the formulas in a piece of what `hideFormulas` gave. */
export function splitFormulas(text: string): (string | Formula)[] {
  return text.split(HIDDEN).map((piece, index) => (index % 2 === 0 ? piece : formulaOf(piece)));
}

/** For code and addresses, where nothing is a formula. */
export function restoreFormulas(text: string): string {
  if (!text.includes(START)) return text;
  return splitFormulas(text)
    .map((piece) => (typeof piece === 'string' ? piece : piece.source))
    .join('');
}

function formulaOf(hidden: string): Formula {
  const source = hidden.replace(/[\u{f0000}-\u{f007f}]/gu, (mark) => String.fromCharCode(mark.codePointAt(0)! - SHIFT));
  const width = /^\$[^$]/.test(source) ? 1 : 2;
  const inner = source.slice(width, -width);
  // In a quotation, every further line begins with its mark.
  const isQuoted = inner.includes('\n') && !/\n(?![ \t]*>)/.test(inner);
  const unquoted = isQuoted ? inner.replace(/\n[ \t>]*/g, '\n') : inner;
  // A model means per cent, where TeX would drop the rest of the line as a comment.
  const tex = unquoted.replace(/\\.|%/g, (mark) => (mark === '%' ? '\\%' : mark));
  return { source, tex, isDisplay: /^(\$\$|\\\[)/.test(source) };
}

/** Dollar signs also belong to prices, and to the variables of scripts. */
function isInlineFormula(tex: string): boolean {
  const hasTex = /\\[a-z]|[\^_]/i.test(tex);
  if (/^\s|\s$/.test(tex)) return /^ .* $/.test(tex) && (hasTex || /^ [a-z] $/i.test(tex));
  if (/^[),;:/*]|[(,/]$|^\{.*\}\W$/.test(tex) || (!hasTex && /[-–*+=]$/.test(tex))) return false;
  return hasTex || !(/^[\d.,]/.test(tex) && BETWEEN_PRICES.test(tex));
}

/** `\[1\]` is Markdown for a bracketed number, and `$$` is a price class. */
function isDisplayFormula(tex: string, hasDollars: boolean): boolean {
  if (tex.includes('://')) return false;
  if (/\\[a-z]|[\^_=+<>]/i.test(tex)) return true;
  const isPadded = /^\s[^]*\s$/.test(tex);
  return isPadded ? /\w/.test(tex) && !/\p{L}{2}/u.test(tex) : hasDollars && isInlineFormula(tex);
}
