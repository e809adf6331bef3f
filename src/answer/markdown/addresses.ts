// Addresses that stand in a text without any markup.
import type { StateInline } from 'markdown-it';
import type { Inline } from './tree.js';

export const CJK = String.raw`[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}]`;

/** Of punctuation, only ASCII's belongs to an address. These scripts put no space between an address and the next word. */
const CHARACTER = String.raw`[\w!#$%&'+,./:;=?@~|{}^-]|\\_|\*(?!\*)|(?!(?<=[a-z\d])${CJK})[\p{L}\p{M}\p{N}]`;
const BRACKETS = String.raw`\((?:${CHARACTER}){0,200}\)|\[[a-z_]{0,40}\]`;
const REST = String.raw`(?:${CHARACTER}|${BRACKETS}){1,4000}(?<![!'*,.:;?_~|])`;
const AFTER_SCHEME = new RegExp(String.raw`(?<=(https?)):\/\/(?=[\p{L}\d])${REST}`, 'iuy');
const WITHOUT_SCHEME = new RegExp(
  String.raw`(?<![\w.+@/\\-])(www\.(?=\w)${REST}|[\w.+-]{1,64}@(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}(?![\w-]|:\w))`,
  'iu',
);

/** Takes an `http` address whole, before any `_` or `*` in it can count as emphasis. The parser stops at its colon. */
export function addressRule(state: StateInline, isProbe: boolean): boolean {
  if (isProbe || state.linkLevel > 0 || state.src[state.pos] !== ':') return false;
  AFTER_SCHEME.lastIndex = state.pos;
  const [rest, scheme = ''] = AFTER_SCHEME.exec(state.src) ?? [];
  if (!rest || state.pos + rest.length > state.posMax || !state.pending.endsWith(scheme)) return false;
  const address = scheme + rest.replaceAll('\\_', '_');
  state.pending = state.pending.slice(0, -scheme.length);
  state.push('link_open', 'a', 1).attrSet('href', state.md.normalizeLink(address));
  state.push('text', '', 0).content = address;
  state.push('link_close', 'a', -1);
  state.pos += rest.length;
  return true;
}

/** Makes links of mail addresses, and of those that begin with `www.` */
export function linkBareAddresses(text: string): Inline[] {
  if (!/@|www\./i.test(text)) return [text];
  return text.split(WITHOUT_SCHEME).map((piece, index) => {
    if (index % 2 === 0) return piece;
    return { type: 'link', href: (/^www\./i.test(piece) ? 'http://' : 'mailto:') + piece, content: [piece] };
  });
}
