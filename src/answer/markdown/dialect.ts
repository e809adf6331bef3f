// CommonMark, changed wherever it would take for markup what a model means as text. In doubt, a mark stays on show.
import MarkdownIt, { type Env, type StateBlock, type StateInline } from 'markdown-it';
import cjkFriendly from 'markdown-it-cjk-friendly';
import { addressRule, CJK } from './addresses.js';
import { lineText, markdownFenceRule, tableRule } from './block-rules.js';
import { restoreFormulas } from './formulas.js';
import { isLinkable } from './tree.js';

export interface Definitions extends Env {
  /** The labels of the footnotes that have a text. */
  readonly footnotes: ReadonlySet<string>;
}

export const MAX_NESTING = 24;

const sticky = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'uy');
const { raw } = String;

const LETTER_OR_DIGIT = raw`(?:(?!${CJK})[\p{L}\p{N}])`;
/** Where a run of `*`, `_` or `~` is text. */
const NO_EMPHASIS = sticky(
  raw`(?<=${LETTER_OR_DIGIT}|[)%\p{Sc}])(?:\*${LETTER_OR_DIGIT}|[*~]+\d)`, // 5*3, Kolleg*innen, x**2
  raw`(?<=\/)\*+(?:\/|\.\w)|(?<=[\s/])\*\/(?!\p{L})|(?<=[("'])\*[)"']`, // src/**/*.ts, */5, COUNT(*)
  raw`\*{4}|_{3}`, // A masked number, a blank to fill in
);
/** Where it may end emphasis, but begins none. */
const NO_OPENING = sticky(
  raw`(?<=[\p{L}\p{N})\]%\p{Sc}])\*[\p{L}\p{N}(\p{Sc}.-]`, // (a+b)*(c+d), 长*宽*高
  raw`\*+-\*`, // ***-**-1234
  raw`(?<=[\p{L}\p{N}][/.])_|__[a-z][a-z\d_]{0,40}__`, // docs/_drafts_/, __init__
);

// Models put spaces inside bold type: `** Label:**`, `**Label: **`.
const PADDED_OPENING = sticky(raw`(?<=^|\n)\*\* [^*\n]{1,80}\*\*`);
const PADDED_CLOSING = sticky(raw`(?<=: )\*\*(?:\s|$)`);

const NAME = raw`[\p{L}\p{M}\p{N}_.$~#@&+%(){}-]`;
const PATH_START = [
  raw`(?<=\b[A-Za-z]:|%\w{1,40}%|(?<![\w.])(?:\.\.?|~))\\(?!\\)`, // C:\, %TEMP%\, ..\
  raw`(?<![\w:\\])\\\\(?=[\p{L}\p{N}]|[.?]\\)`, // \\server
  raw`\\(?=[\p{L}\p{N}])|(?<=[\p{L}\p{N}])\\(?=\.\p{L}|${NAME}{1,80}\\[\p{L}\p{N}])`, // No escape looks like these.
].join('|');
/** From its first backslash on. Where each backslash is doubled, the model has escaped them, and this does not match. */
const WINDOWS_PATH = sticky(
  raw`(?:${PATH_START})(?:(?:${NAME}{1,80}(?: ${NAME}{1,40}){0,3}|\?|\w:)\\(?!\\))*(?:\*\.[\w*]|[\w.$~-]*)`,
);
const LINE_BREAK = sticky(raw`<[bB][rR] ?\/?>`);
const FOOTNOTE_MARK = sticky(raw`(?<=^|\n)\[\^([\p{L}\p{N}_-]{1,40})\]:`, raw`\[\^([\p{L}\p{N}_-]{1,40})\]`);
/** `>50%` is no quotation, `+ 20` no list, and a footnote defines no link. */
const PLAIN_LINE = /^(?:>[=\d\p{Sc}]|\+ \p{Sc}?\d|\[\^)/u;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** A rule for what `pattern` matches at the character `first`. `take` may still refuse it. */
function inlineRule(first: string, pattern: RegExp, take: (state: StateInline, match: RegExpExecArray) => unknown) {
  return (state: StateInline, isProbe: boolean): boolean => {
    const match = state.src[state.pos] === first && matchAt(pattern, state.src, state.pos);
    if (!match || state.pos + match[0].length > state.posMax || (!isProbe && !take(state, match))) return false;
    state.pos += match[0].length;
    return true;
  };
}

export const dialect = new MarkdownIt({ maxNesting: MAX_NESTING + 4 }).use(cjkFriendly);

// A link that leads nowhere stays as it was written, and so do `items[0](x)` and `[Verdict]: Rejected`.
dialect.validateLink = isLinkable;
const normalizeLink = dialect.normalizeLink.bind(dialect);
dialect.normalizeLink = (address) => normalizeLink(restoreFormulas(address));
dialect.normalizeLinkText = (address) => address;
dialect.core.ruler.disable(['strip_references', 'inline', 'text_join']);

dialect.inline.State = class extends dialect.inline.State {
  override scanDelims(start: number, canSplitWord: boolean): ReturnType<StateInline['scanDelims']> {
    const run = super.scanDelims(start, canSplitWord);
    if (matchAt(NO_EMPHASIS, this.src, start)) return { ...run, can_open: false, can_close: false };
    if (matchAt(PADDED_OPENING, this.src, start)) return { ...run, can_open: true };
    if (matchAt(PADDED_CLOSING, this.src, start)) return { ...run, can_close: true };
    return matchAt(NO_OPENING, this.src, start) ? { ...run, can_open: false } : run;
  }
};

const { ruler } = dialect.inline;
ruler.at('linkify', addressRule);
ruler.before(
  'escape',
  'path',
  inlineRule('\\', WINDOWS_PATH, (state, [path]) => (state.pending += path)),
);
// Models write `<br>` in table cells, where Markdown has no line break. All other HTML is text.
ruler.at(
  'html_inline',
  inlineRule('<', LINE_BREAK, (state) => state.push('hardbreak', 'br', 0)),
);
ruler.after(
  'link',
  'footnote',
  inlineRule('[', FOOTNOTE_MARK, (state, [, defined, used]) => {
    const label = (defined ?? used)!;
    return (state.env as Definitions).footnotes.has(label) && (state.push('footnote', 'sup', 0).content = `[${label}]`);
  }),
);

const paragraphRule = dialect.block.ruler.getRules('').at(-1)!;
dialect.block.ruler.at('table', tableRule, { alt: ['paragraph', 'reference'] });
dialect.block.ruler.before('fence', 'markdown_fence', markdownFenceRule);
dialect.block.ruler.before('blockquote', 'plain', (state: StateBlock, line: number, end: number) => {
  // The parser itself would drop what is nested too deeply.
  const isPlain = state.level >= MAX_NESTING || PLAIN_LINE.test(lineText(state, line));
  return isPlain && paragraphRule(state, line, end, false);
});
