import { analyse } from 'chardet';
import { decodeText } from '../../common/decode-text.js';

/** Bytes 0x80 to 0xFF of code page 850, which Excel writes as "CSV (MS-DOS)" and browsers do not know. */
const DOS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0';

/** In the order of preference. Each of the others is a guess that the user is told of. */
const CANDIDATES = (
  'windows-1252 windows-1250 ibm850 macintosh iso-8859-2 windows-1254 windows-1257 windows-1251 koi8-r ibm866 ' +
  'iso-8859-5 windows-1253 windows-1255 windows-1256 windows-874 shift_jis gb18030 euc-kr big5 euc-jp'
).split(' ');

const CHARDET_NAMES: Partial<Record<string, string>> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
};

/** What text in the wrong character set looks like. */
const ODDITIES = new RegExp(
  [
    /[\x80-\x9f\uFFFD\p{Co}\u2500-\u259f\uff61-\uff9fƒ†‡ˆ˜‰¤¦¨¬¯¸˘˙˛˝ˇ]/u, // hardly ever written
    /(?<=\p{L})[^\p{L}\p{M}\0-\x7f\xa0\xad’´·–—…\u2010-\u2015\u3000-\u30ff\uff00-\uff60،](?=\p{L})/u, // a sign in a word
    /(?<=\p{L})[„‚¿¡£¥§±]|[¹³¼½¾±¶](?=\p{L})/u, // a sign on the wrong side of a word
    /(?<=\p{Ll})(?=[^\0-\x7f])\p{Lu}|(?<=[^\0-\x7f])(?<=\p{Ll})[A-Z]/u, // a capital in a word
    /(?<=[a-zA-Z])[^\p{sc=Latin}\P{L}µ]|[^\p{sc=Latin}\P{L}µ](?=[a-z])/u, // two alphabets in a word
    /(?<=[a-zA-Z])\p{M}/u, // a vowel sign of Arabic, Hebrew or Thai on a Latin letter
    /(?<=[À-ɏ]{2})[À-ɏ]/u, // a heap of accents
    /ŕ(?!\p{L})|(?<!\p{L})č(?= )/u, // the à and è of French and Italian, read as Central European
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/** Letters that no one language has together: Polish and Czech, Icelandic and Turkish. */
const CLASHES = [
  [/[ąęłńśźżľ]/gi, /[ěřů]/gi],
  [/[ąęłńśźż]/gi, /[áčéíšýžľ]/gi],
  [/[ðýþ]/gi, /[çü]/gi],
];

/** The character sets of each language that does not write in Windows-1252. */
const USUAL_ENCODINGS: readonly [RegExp, readonly string[]][] = [
  [/^(pl|cs|sk|hu|sl|hr|bs|ro|sq|sr-Latn)\b/i, ['windows-1250', 'iso-8859-2']],
  [/^(ru|uk|be|bg|mk|sr)\b/i, ['windows-1251', 'koi8-r', 'ibm866']],
  [/^(tr|az)\b/i, ['windows-1254']],
  [/^(lt|lv|et)\b/i, ['windows-1257']],
  [/^el\b/i, ['windows-1253']],
  [/^he\b/i, ['windows-1255']],
  [/^(ar|fa|ur)\b/i, ['windows-1256']],
  [/^th\b/i, ['windows-874']],
  [/^ja\b/i, ['shift_jis', 'euc-jp']],
  [/^ko\b/i, ['euc-kr']],
  [/^zh-(Hant|TW|HK|MO)\b/i, ['big5']],
  [/^zh\b/i, ['gb18030']],
];
/** On chardet's scale of 100: enough to settle a few words, and too little to overrule a page in another language. */
const LANGUAGE_BONUS = 20;

/** Letter statistics mean little below this many bytes outside ASCII. */
const ENOUGH_EVIDENCE = 8;

/** `undefined` for a label that the browser does not know. */
export function decodeAs(label: string, bytes: Uint8Array): string | undefined {
  if (/^(ibm|cp)850$/i.test(label)) {
    return Array.from(bytes, (byte) => DOS[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
  try {
    const decoder = new TextDecoder(label);
    return decoder.encoding === 'windows-1252' ? decodeText(bytes) : decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The legacy character set in which the text looks least odd. The language and letter statistics choose between equals. */
export function guessEncoding(bytes: Uint8Array, language = ''): string {
  const usual = USUAL_ENCODINGS.find(([languages]) => languages.test(language))?.[1] ?? [];
  const from = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 2000);
  const sample = bytes.subarray(from, from + 32_000);
  const evidence = sample.filter((byte) => byte > 0x7f).length;
  const confidence = new Map<string, number>();
  for (const match of evidence < ENOUGH_EVIDENCE ? [] : analyse(sample)) {
    const name = match.name.toLowerCase();
    confidence.set(CHARDET_NAMES[name] ?? name, match.confidence);
  }
  // chardet knows these two as one, and tells them apart by bytes that a text need not have.
  confidence.set('windows-1250', confidence.get('windows-1250') ?? confidence.get('iso-8859-2') ?? 0);

  const scores = CANDIDATES.map((encoding, rank) => {
    const text = decodeAs(encoding, sample);
    if (text === undefined) return -Infinity;
    const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
    const oddities = CLASHES.reduce((sum, groups) => sum + Math.min(...groups.map(count)), count(ODDITIES));
    const bonus = usual.includes(encoding) ? LANGUAGE_BONUS : 0;
    return (confidence.get(encoding) ?? 0) + bonus - (300 * oddities) / evidence + (rank ? -rank / 10 : 8);
  });
  return CANDIDATES[scores.indexOf(Math.max(...scores))]!;
}
