const LABELS: Partial<Record<number, string>> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10000: 'macintosh',
  10007: 'x-mac-cyrillic',
  20866: 'koi8-r',
  21866: 'koi8-u',
  32768: 'macintosh',
  50220: 'iso-2022-jp',
  51932: 'euc-jp',
  51949: 'euc-kr',
  54936: 'gb18030',
  65001: 'utf-8',
};

/** What browsers call a Windows code page, if they know it. */
export function encodingOf(codePage: number | undefined = 0): string | undefined {
  if (codePage === 874 || (codePage >= 1250 && codePage <= 1258)) return `windows-${codePage}`;
  const isoPart = codePage - 28590;
  return (isoPart >= 1 && isoPart <= 9) || isoPart === 13 || isoPart === 15 ? `iso-8859-${isoPart}` : LABELS[codePage];
}

const decoders = new Map<string, TextDecoder>();

/** In a code page that browsers do not know, all but ASCII is marked as lost. */
export function decodeCodePage(bytes: Uint8Array, codePage: number): string {
  const label = encodingOf(codePage);
  if (!label) return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : '\uFFFD')).join('');
  if (!decoders.has(label)) decoders.set(label, new TextDecoder(label));
  const decoder = decoders.get(label)!;
  // Only as a stream does Node 20 tell Windows-1252 from Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const LANGUAGES_BY_PAGE = Object.entries({ 874: [0x1e], 932: [0x11], 949: [0x12], 1250: [0x05, 0x0e, 0x15, 0x18, 0x1b, 0x1c, 0x24], 1251: [0x02, 0x19, 0x22, 0x23, 0x2f], 1252: [0x03, 0x06, 0x07, 0x0a, 0x0b, 0x0c, 0x0f, 0x10, 0x13, 0x14, 0x16, 0x1d], 1253: [0x08], 1254: [0x1f], 1255: [0x0d], 1256: [0x01, 0x20, 0x29], 1257: [0x25, 0x26, 0x27], 1258: [0x2a] }); // prettier-ignore

/** The code page that Windows uses with a locale id. English says nothing, since it is used everywhere. */
export function codePageOfLocale(locale = 0): number | undefined {
  if ((locale & 0x3ff) === 0x04) return locale === 0x804 || locale === 0x1004 ? 936 : 950;
  return Number(LANGUAGES_BY_PAGE.find(([, languages]) => languages.includes(locale & 0x3ff))?.[0]) || undefined;
}
