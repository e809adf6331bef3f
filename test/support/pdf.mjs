import { strToU8, zlibSync } from 'fflate';

const latin1 = (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

const FONTS =
  '/F1 << /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >> ' +
  // Not embedded, as in many Japanese PDFs, so that only a character map tells what its codes mean.
  '/Japanese << /Type /Font /Subtype /Type0 /BaseFont /Ryumin-Light /Encoding /90ms-RKSJ-H /DescendantFonts [ ' +
  '<< /Type /Font /Subtype /CIDFontType0 /BaseFont /Ryumin-Light /CIDSystemInfo << /Registry (Adobe) ' +
  '/Ordering (Japan1) /Supplement 2 >> /FontDescriptor << /Type /FontDescriptor /FontName /Ryumin-Light /Flags 6 >> >> ] >>';

/** The drawing commands for a text at a place. */
export const textAt = (x, y, text, size = 10) => `BT /F1 ${size} Tf ${x} ${y} Td (${text}) Tj ET\n`;

/**
 * A PDF. A page is its drawing commands, or `{ content, entries, object }` to add to its object or to replace it.
 * `moreObjects` are numbered on from the pages': from 5 where there is one page.
 */
export function pdf(pages, moreObjects = []) {
  const objects = ['<< /Type /Catalog /Pages 2 0 R >>'];
  const kids = pages.map((_, index) => `${3 + 2 * index} 0 R`).join(' ');
  objects.push(`<< /Type /Pages /Count ${pages.length} /Kids [${kids}] /Resources << /Font << ${FONTS} >> >> >>`);
  for (const page of pages) {
    const { content = '', entries = '', object } = typeof page === 'string' ? { content: page } : page;
    const stream = latin1(zlibSync(strToU8(content, true)));
    objects.push(
      object ??
        `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents ${objects.length + 2} 0 R ${entries} >>`,
      `<< /Length ${stream.length} /Filter /FlateDecode >>\nstream\n${stream}\nendstream`,
    );
  }
  objects.push(...moreObjects);
  let body = '%PDF-1.7\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, index) => {
    table += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${index + 1} 0 obj\n${object}\nendobj\n`;
  });
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF\n`;
  return strToU8(body + table + trailer, true);
}
