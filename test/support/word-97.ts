import { compoundFile, u16, u32, utf16 } from './compound-file.js';

const join = (...parts) => Buffer.concat(parts.flat().map((part) => Buffer.from(part)));
const sized = (bytes) => join(u16(bytes.length), bytes);
const [TEXT_AT, PAGE, NO_BASE] = [1024, 512, 0xfff];

/** A formatting instruction with an operand of one byte, or of two where its code says so. */
export const sprm = (code, value) => join(u16(code), code >> 13 === 2 ? u16(value) : Uint8Array.of(value));

/** A page that gives each stretch of the text its formatting. */
function formattingPage(stretches, entryBytes) {
  const page = Buffer.alloc(PAGE);
  let offset = TEXT_AT;
  u32(offset, ...stretches.map(([text]) => (offset += 2 * text.length))).copy(page);
  stretches.forEach(([, formatting], index) => {
    const at = 192 + 16 * index;
    page[4 * (stretches.length + 1) + entryBytes * index] = at / 2;
    formatting.copy(page, at);
  });
  page[PAGE - 1] = stretches.length;
  return page;
}

/** A short Word 97 file. A paragraph is its style's number and its runs; a run is its text and its formatting. */
export function word97(styles, paragraphs) {
  const runs = paragraphs.flatMap(([, ...own]) => [...own, ['\r']]);
  const text = runs.map(([words]) => words).join('');
  const textOf = (own) => `${own.map(([words]) => words).join('')}\r`;
  const style = ({ forParagraphs = false, base = NO_BASE, run }) =>
    sized(
      join(u16(0xffe, (base << 4) | (forParagraphs ? 1 : 2), 0, 0), forParagraphs ? [sized(u16(0))] : [], sized(run)),
    );
  const tables = {
    1: join(sized(u16(styles.length, 4)), styles.map(style)),
    12: u32(0, 0, 3),
    13: u32(0, 0, 4),
    33: join('\x02', u32(16, 0, text.length), u16(0), u32(TEXT_AT), u16(0)),
  };
  const header = Buffer.concat([u16(0xa5ec, 0xc1)], TEXT_AT);
  header.writeUInt32LE(text.length, 0x4c);
  let offset = 0;
  for (const [index, table] of Object.entries(tables)) {
    u32(offset, table.length).copy(header, 0x9a + 8 * Number(index));
    offset += table.length;
  }
  const runPage = formattingPage(
    runs.map(([words, formatting = Buffer.alloc(0)]) => [words, join(Uint8Array.of(formatting.length), formatting)]),
    1,
  );
  const paragraphPage = formattingPage(
    paragraphs.map(([id, ...own]) => [textOf(own), join('\0\x01', u16(id))]),
    13,
  );
  return compoundFile({
    WordDocument: join(header, Buffer.concat([utf16(text)], PAGE), runPage, paragraphPage),
    '0Table': join(Object.values(tables)),
  });
}
