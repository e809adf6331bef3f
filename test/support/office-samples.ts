// Files in the formats that LibreOffice cannot write, or not with these features.
import { compoundFile, f64, u16, u32, utf16 } from './compound-file.js';
import { zip } from './zip.js';

const join = (...parts) => Buffer.concat(parts.flat().map((part) => Buffer.from(part)));

export const biff = (type, ...parts) => join(u16(type, join(...parts).length), ...parts);

/** An Excel 97 workbook with one sheet. */
export function xls(globals, cells) {
  const begin = (kind) => biff(0x809, u16(0x600, kind));
  const book = (start) => join(begin(5), globals, biff(0x85, u32(start), u16(0, 4), 'Data'), biff(0x0a));
  return compoundFile({ Workbook: join(book(book(0).length), begin(0x10), cells, biff(0x0a)) });
}

const variable = (value) => (value < 0x80 ? [value] : [value | 0x80, value >> 7]);
const record = (type, ...parts) => join([variable(type), variable(join(...parts).length)], ...parts);
const wide = (text) => join(u32(text.length), utf16(text));
const relations = (...list) =>
  `<Relationships>${list.map(([type, target]) => `<Relationship Id="${type}" Type="/${type}" Target="${target}"/>`).join('')}</Relationships>`;
const font = (shift) => record(43, u16(200, 0, 400, shift), Buffer.alloc(13), wide('Arial'));
const row = (number, flags = 0) => record(0, u32(number, 0), u16(300, flags));

export const XLSB_PARTS = {
  'xl/workbook.bin': join(record(156, u32(0, 1), wide('worksheet'), wide('Teams')), record(132)),
  'xl/_rels/workbook.bin.rels': relations(
    ['worksheet', 'sheet1.bin'],
    ['styles', 'styles.bin'],
    ['sharedStrings', 'strings.bin'],
  ),
  'xl/styles.bin': join(
    [record(44, u16(164), wide('#,##0.00;[Red]#,##0.00')), font(0), font(1), record(617)],
    [0, 164, 14].map((format) => record(47, u16(0, format, 0))),
  ),
  'xl/strings.bin': join(record(19, '\0', wide('Sales')), record(19, '\x01', wide('103'), u32(1), u16(2, 1))),
  'xl/sheet1.bin': join(
    [row(0), record(7, u32(0, 0, 0)), record(5, u32(1, 1), f64(-1234.5)), record(7, u32(2, 0, 1))],
    [row(1), record(2, u32(1, 2, (46_085 << 2) | 2)), record(8, u32(2, 0), wide('Grüße'))],
    [row(2, 0x1000), record(4, u32(0, 0), '\x01'), record(3, u32(1, 0), '\x07')],
    [record(176, u32(0, 1, 0, 0)), record(130)],
  ),
};

export const XML_SPREADSHEET = `<?xml version="1.0"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="money"><NumberFormat ss:Format="#,##0.00;[Red]#,##0.00"/></Style><Style ss:ID="day"><NumberFormat ss:Format="Short Date"/></Style></Styles>
<Worksheet ss:Name="Teams"><Table>
<Row><Cell ss:MergeDown="1"><Data ss:Type="String">Sales</Data></Cell><Cell ss:StyleID="money"><Data ss:Type="Number">-1234.5</Data></Cell><Cell><ss:Data ss:Type="String">10<Sup>3</Sup></ss:Data></Cell></Row>
<Row><Cell ss:Index="2" ss:StyleID="day"><Data ss:Type="DateTime">2026-03-04T00:00:00.000</Data></Cell><Cell><Data ss:Type="String">Grüße</Data></Cell></Row>
<Row ss:Hidden="1"><Cell><Data ss:Type="Boolean">1</Data></Cell><Cell><Data ss:Type="Error">#DIV/0!</Data></Cell></Row>
</Table></Worksheet></Workbook>`;

export const EPUB_PARTS = {
  'META-INF/container.xml': '<container><rootfiles><rootfile full-path="text/book.opf"/></rootfiles></container>',
  'text/book.opf':
    '<package><manifest><item id="b" href="a.xhtml"/><item id="a" href="first%20day.xhtml"/></manifest><spine><itemref idref="a"/><itemref idref="b"/></spine></package>',
  'text/a.xhtml': '<html><body><p>Then lunch.</p></body></html>',
  'text/first day.xhtml': '<html><head><title/></head><body><script/><h1>First day</h1></body></html>',
};

/** An Outlook message, attachment or recipient. A property is a text, bytes, a number, a date or an inner message. */
export function msgStorage(properties, headerBytes, children = {}) {
  const [streams, fixed] = [{ ...children }, []];
  for (const [id, value] of Object.entries(properties)) {
    const name = `__substg1.0_${Number(id).toString(16).toUpperCase().padStart(4, '0')}`;
    if (typeof value === 'string') streams[`${name}001F`] = utf16(value);
    else if (typeof value === 'number') fixed.push(u16(3, id), u32(0, value, 0));
    else if (value instanceof Date) {
      const ticks = BigUint64Array.of(BigInt(value.getTime() + 11_644_473_600_000) * 10_000n);
      fixed.push(u16(0x40, id), u32(0), Buffer.from(ticks.buffer));
    } else streams[name + (Buffer.isBuffer(value) ? '0102' : '000D')] = value;
  }
  return { ...streams, '__properties_version1.0': join(Buffer.alloc(headerBytes), fixed) };
}

export const msg = (properties, children?) => compoundFile(msgStorage(properties, 32, children));

/** Packs RTF as Outlook does: a reference into the preset dictionary for `{\rtf1\ansi`, then literal bytes. */
export function packedRtf(rest) {
  const tokens = [[0, 9], ...[...Buffer.from(rest, 'latin1')].map((byte) => [byte])];
  const runs = tokens.flatMap((token, index) => (index % 8 ? token : [Number(!index), ...token]));
  return join(u32(runs.length + 12, 11 + rest.length), 'LZFu', u32(0), [runs]);
}

export const MSG = msg(
  {
    0x0037: 'Room change',
    0x0039: new Date('2026-03-04T16:30Z'),
    0x0c1a: 'Facilities',
    0x0c1f: '/O=EXAMPLE/CN=1',
    0x5d01: 'rooms@example.org',
    0x1009: packedRtf(
      String.raw`\fromhtml1{\*\htmltag <p>}Room {\*\htmltag <b>}\htmlrtf\b\htmlrtf0 12{\*\htmltag </b>}, B\'fcro}`,
    ),
  },
  {
    '__recip_version1.0_#00000000': msgStorage({ 0x3001: 'Sales <sales@example.org>', 0x39fe: 'sales@example.org' }, 8),
    '__recip_version1.0_#00000001': msgStorage({ 0x0c15: 2, 0x3003: 'desk@example.org' }, 8),
    '__attach_version1.0_#00000000': msgStorage({ 0x3707: 'teams.xlsb', 0x3701: zip(XLSB_PARTS) }, 8),
    '__attach_version1.0_#00000001': msgStorage({ 0x3707: 'logo.png', 0x370e: 'image/png', 0x3714: 4 }, 8),
    '__attach_version1.0_#00000002': msgStorage(
      { 0x3001: 'Earlier', 0x3701: msgStorage({ 0x1000: 'Room 11' }, 24) },
      8,
    ),
  },
);

/** A mail with a plain body and attachments, each a name and its content. */
export function eml(subject, body, attachments = {}) {
  const parts = Object.entries(attachments).flatMap(([name, content]) => [
    `--part\r\nContent-Type: application/octet-stream\r\nContent-Disposition: attachment; filename="${name}"`,
    `Content-Transfer-Encoding: base64\r\n\r\n${Buffer.from(content).toString('base64')}`,
  ]);
  const head = `Subject: ${subject}\r\nMIME-Version: 1.0\r\nContent-Type: multipart/mixed; boundary=part\r\n`;
  return [head, `--part\r\nContent-Type: text/plain; charset=utf-8\r\n\r\n${body}`, ...parts, '--part--'].join('\r\n');
}
