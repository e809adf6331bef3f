import type { Block, Inline } from './tree.js';

export type Direction = 'ltr' | 'rtl';

/** The blocks of Unicode for Hebrew, Arabic and the other scripts that run from the right, as a character range. */
export const RIGHT_TO_LEFT = String.raw`\u0590-\u08ff\ufb1d-\ufdcf\ufdf0-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}`;
const HAS_RIGHT_TO_LEFT = new RegExp(`[${RIGHT_TO_LEFT}]`, 'u');

/**
 * The direction of the first word, unless clearly more words run the other way: an Arabic sentence often begins with
 * the Latin name of a product. Without words there is none, and that of the surroundings holds.
 */
export function directionOf(nodes: readonly (Block | Inline)[]): Direction | undefined {
  const text = proseOf(nodes);
  if (!HAS_RIGHT_TO_LEFT.test(text)) return /\p{L}/u.test(text) ? 'ltr' : undefined;
  const words = (text.match(/\p{L}[\p{L}\p{M}]*/gu) ?? []).map((word) => HAS_RIGHT_TO_LEFT.test(word));
  if (words.length === 0) return undefined;
  return words.filter(Boolean).length / words.length > (words[0] ? 0.25 : 0.5) ? 'rtl' : 'ltr';
}

/** Code, formulas and addresses are Latin in any language, so they do not count. */
function proseOf(nodes: readonly (Block | Inline)[]): string {
  const texts = nodes.map((node) => {
    if (typeof node === 'string') return node.startsWith('http') ? node.replace(/^https?:\S+/, '') : node;
    if ('content' in node) return proseOf(node.content);
    if (node.type === 'quote') return proseOf(node.blocks);
    if (node.type === 'list') return proseOf(node.items.flatMap(({ blocks }) => blocks));
    if (node.type === 'table') return proseOf(node.head.flat()) + ' ' + proseOf(node.rows.flat(2));
    return node.type === 'verbatim' ? node.text : '';
  });
  return texts.join(' ');
}
