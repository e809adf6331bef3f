import { isUtf8 } from '../../../common/decode-text.js';
import { decodeCodePage } from '../../binary/code-page.js';
import type { Job } from '../../engine/engine.js';
import { isSymbolFont } from '../symbol-font.js';

/** What is done with the groups, control words and decoded text of an RTF file. */
export interface RtfHandler {
  open(): void;
  close(): void;
  /** `isOptional` marks a group that a reader skips unless it knows the word. Return false to skip the group. */
  word(name: string, value: number | undefined, isOptional: boolean): boolean;
  text(text: string, font: string | undefined): void;
  font?(name: string | undefined): void;
}

const TOKEN = /\\([a-z]{1,32})(-?\d{1,10})? ?|\\'([\da-f]{2})|\\([^])|([{}])|[\r\n\0]+|([^\\{}\r\n\0]+)/iy;
const CHARSET_PAGES: Partial<Record<number, number>> = { 77: 10000, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258, 177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250 }; // prettier-ignore
const SIGNS = new Map(Object.entries({ '~': '\xa0', _: '-', '-': '', emdash: '—', endash: '–', bullet: '•', lquote: '‘', rquote: '’', ldblquote: '“', rdblquote: '”', emspace: ' ', enspace: ' ', qmspace: ' ', zwj: '\u200d', zwnj: '\u200c' })); // prettier-ignore

/** Gives each byte one character, and keeps ASCII as it is. */
const asCharacters = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);

const DOUBLE_BYTE_PAGES = [932, 936, 949, 950];
const utf8 = new TextDecoder();

/** Takes care of fonts, code pages and Unicode escapes. Resolves to false where the file breaks off. */
export async function parseRtf(bytes: Uint8Array, handler: RtfHandler, job: Job): Promise<boolean> {
  const source = asCharacters(bytes);
  // Programs that fill a template often write UTF-8 into it, whatever code page it names.
  const holdsUtf8 = isUtf8(bytes);
  const fonts = new Map<number | undefined, { name: string; codePage?: number }>();
  const outer: (typeof group)[] = [];
  let group = { font: undefined as number | undefined, fallbackLength: 1, inFontTable: false, isSkipped: false };
  let [codePage, defaultFont, toSkip, isOptional] = [1252, 0, 0, false];
  // A character of two bytes may be half escaped and half plain, so bytes are collected before they are decoded.
  let pending: number[] = [];

  const emit = (text: string): void => {
    const font = fonts.get(group.font ?? defaultFont);
    if (!group.inFontTable) handler.text(text, font?.name);
    else if (font) font.name += text.replace(/;.*/, '');
  };
  const flush = (): void => {
    if (!pending.length) return;
    const font = fonts.get(group.font ?? defaultFont);
    const isSymbol = !group.inFontTable && isSymbolFont(font?.name);
    emit(
      isSymbol
        ? pending.map((byte) => String.fromCharCode(byte)).join('')
        : decodeCodePage(Uint8Array.from(pending), font?.codePage ?? codePage),
    );
    pending = [];
  };
  const addByte = (byte: number): unknown => (toSkip ? toSkip-- : pending.push(byte));
  const addText = (text: Uint8Array): void => {
    const page = fonts.get(group.font ?? defaultFont)?.codePage ?? codePage;
    // A few characters of two bytes can be valid UTF-8 by chance.
    if (!holdsUtf8 || DOUBLE_BYTE_PAGES.includes(page) || text.every((byte) => byte < 0x80))
      return text.forEach(addByte);
    flush();
    const characters = [...utf8.decode(text)];
    toSkip -= characters.splice(0, toSkip).length;
    emit(characters.join(''));
  };
  const control = (name: string, value: number | undefined): void => {
    if (name === 'u') {
      emit(String.fromCharCode(value ?? 0xfffd));
      toSkip = group.fallbackLength;
    } else if (SIGNS.has(name)) emit(SIGNS.get(name)!);
    else if (name === 'uc') group.fallbackLength = Math.max(value ?? 1, 0);
    else if (name === 'ansicpg') codePage = value || codePage;
    else if (name === 'mac' || name === 'pc' || name === 'pca') codePage = name === 'mac' ? 10000 : 437;
    else if (name === 'deff') defaultFont = value ?? 0;
    else if (name === 'fonttbl') group.inFontTable = true;
    else if (name === 'f') {
      group.font = value;
      if (group.inFontTable) fonts.set(value, { name: '' });
      else handler.font?.(fonts.get(value)?.name);
    } else if (group.inFontTable) {
      const font = fonts.get(group.font);
      if (font && name === 'fcharset') font.codePage = value ? CHARSET_PAGES[value] : 1252;
      if (font && name === 'cpg') font.codePage ??= value;
      group.isSkipped = isOptional;
    } else {
      if (name === 'plain') group.font = undefined;
      group.isSkipped = !handler.word(name, value, isOptional);
    }
  };

  for (let at = source.indexOf('{'), count = 0; at < source.length; count += 1) {
    if (count % 8192 === 0) await job.progress(at / source.length);
    TOKEN.lastIndex = at;
    const [token, word, digits, hex, symbol, brace, text] = TOKEN.exec(source) ?? [];
    if (!token) break;
    at += token.length;
    if (word === 'bin') at += Math.max(Number(digits ?? 0), 0);
    else if (brace) {
      flush();
      toSkip = 0;
      if (brace === '{') {
        outer.push({ ...group });
        handler.open();
      } else {
        // Some programs close a group too many, and go on.
        if (outer.length === 1 && !/\\par\b/.test(source.slice(at, at + 4096))) return true;
        if (outer.length === 1) continue;
        group = outer.pop()!;
        handler.close();
      }
    } else if (group.isSkipped) continue;
    else if (text) addText(bytes.subarray(at - text.length, at));
    else if (hex) addByte(parseInt(hex, 16));
    else if (symbol && '\\{}'.includes(symbol)) addByte(symbol.charCodeAt(0));
    // Old versions of OpenOffice also write the mark in the middle of a group of text.
    else if (symbol === '*') isOptional = /\{\s*\\\*$/.test(source.slice(Math.max(at - 8, 0), at));
    else if (toSkip && (word || symbol)) toSkip -= 1;
    else if (word || symbol) {
      flush();
      control(word ?? (symbol! < ' ' ? 'par' : symbol!), digits ? Number(digits) : undefined);
      isOptional = false;
    }
  }
  flush();
  return false;
}
