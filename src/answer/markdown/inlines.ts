import type { Token } from 'markdown-it';
import { linkBareAddresses } from './addresses.js';
import { MAX_NESTING } from './dialect.js';
import { isWithinLimits } from './formula-limits.js';
import { restoreFormulas, splitFormulas } from './formulas.js';
import type { Inline } from './tree.js';

/** The words for a link to an image, since no image is ever loaded. */
export type ImageLabel = (name: string) => string;

const STYLES = { strong_open: 'strong', em_open: 'em', s_open: 'del' } as const;

/** Nests the parser's flat tokens. */
export function toInlines(tokens: readonly Token[], imageLabel: ImageLabel): Inline[] {
  let next = 0;

  function readContent(depth: number, isInLink: boolean): Inline[] {
    const content: Inline[] = [];
    let [text, excessDepth] = ['', 0];
    const add = (...inlines: Inline[]): void => {
      for (const inline of textToInlines(text, isInLink)) content.push(inline);
      content.push(...inlines);
      text = '';
    };
    for (let token; (token = tokens[next++]) && (token.nesting >= 0 || excessDepth > 0);) {
      if (token.nesting !== 0 && depth >= MAX_NESTING) {
        excessDepth += token.nesting;
        text += token.tag === 'a' ? '' : token.markup;
      } else if (token.type in STYLES) {
        add({ type: STYLES[token.type as keyof typeof STYLES], content: readContent(depth + 1, isInLink) });
      } else if (token.type === 'link_open') add(...linkOf(token, readContent(depth + 1, true)));
      else if (token.type === 'image') {
        const label = imageLabel(restoreFormulas(token.content) || String(token.attrGet('src')).slice(0, 80));
        add(...(isInLink ? [label] : linkOf(token, [label])));
      } else if (token.type === 'code_inline') add({ type: 'code', text: restoreFormulas(token.content) });
      else if (token.type === 'footnote') add({ type: 'sup', content: [token.content] });
      else text += token.tag === 'br' ? '\n' : token.content;
    }
    add();
    return content;
  }

  return readContent(0, false);
}

function linkOf(token: Token, given: Inline[]): Inline[] {
  const href = String(token.attrGet('href') ?? token.attrGet('src'));
  const [title, isReference] = [token.attrGet('title'), Boolean(token.meta?.label)];
  // Without its brackets, the citation in `30[1]` would become a part of the figure.
  const isCitation = given.length === 1 && typeof given[0] === 'string' && /^\^?\d{1,3}\^?$/.test(given[0]);
  const content = isCitation ? [`[${given[0] as string}]`] : given.length > 0 ? given : [href];
  const link: Inline = { type: 'link', href, content };
  return title && !isReference ? [link, ` (${restoreFormulas(String(title))})`] : [link];
}

function textToInlines(text: string, isInLink: boolean): Inline[] {
  const pieces = splitFormulas(text);
  const isDisplay = (piece: (typeof pieces)[number] | undefined): boolean =>
    typeof piece === 'object' && piece.isDisplay;
  return pieces
    .flatMap((piece, index): Inline[] => {
      if (typeof piece !== 'string') return [isWithinLimits(piece.tex) ? { type: 'formula', ...piece } : piece.source];
      // A displayed formula has a line of its own anyway.
      if (isDisplay(pieces[index - 1])) piece = piece.replace(/^\n/, '');
      if (isDisplay(pieces[index + 1])) piece = piece.replace(/\n$/, '');
      return isInLink ? [piece] : linkBareAddresses(piece);
    })
    .filter(Boolean);
}
