// What scripts/build/patched-pdfjs.mjs adds to pdf.js's parser.
declare module 'pdfjs-dist/legacy/build/pdf.worker.mjs' {
  /** By `g_` and a document's id: what takes the page's content in place of pdf.js's own text items. */
  export const recorders: Map<string, object>;
  /** The code points of ZapfDingbats, by the names of its glyphs. */
  export function getDingbatsGlyphsUnicode(): Partial<Record<string, number>>;
}
