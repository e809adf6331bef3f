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
