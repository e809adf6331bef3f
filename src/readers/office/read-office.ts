import { isCompoundFile, openCompoundFile } from '../binary/compound-file.js';
import type { Job, Source } from '../engine/engine.js';
import { ReadFailure } from '../reading.js';
import type { Reading } from '../reading.js';
import { readDoc } from './legacy/read-doc.js';
import { readXls } from './legacy/read-xls.js';
import { readOpenDocument } from './odf/read-open-document.js';
import { readDocx } from './ooxml/read-docx.js';
import { readPptx } from './ooxml/read-pptx.js';
import { readXlsb } from './ooxml/read-xlsb.js';
import { readXlsx } from './ooxml/read-xlsx.js';
import { Relations } from './ooxml/relations.js';
import { OfficePackage } from './package.js';
import { readEpub } from './read-epub.js';
import { readRtf } from './rtf/read-rtf.js';
import { readXmlSpreadsheet } from './sheet/read-xml-spreadsheet.js';

const USUAL_MAIN_PARTS = ['word/document.xml', 'xl/workbook.xml', 'xl/workbook.bin', 'ppt/presentation.xml'];
const READERS = new Map([
  ['document', readDocx],
  ['workbook', readXlsx],
  ['presentation', readPptx],
]);

/** Word, Excel and PowerPoint files, their OpenDocument peers, RTF and EPUB, as Markdown. */
export async function read({ bytes }: Source, job: Job): Promise<Reading> {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  if (start.startsWith('PK')) return readPackage(new OfficePackage(bytes, job));
  if (start.includes('{\\rtf')) return readRtf(bytes, job);
  if (start.startsWith('\t\b')) return readXls(bytes, 0, job);
  if (!isCompoundFile(bytes)) return readXmlSpreadsheet(bytes, job);

  const root = openCompoundFile(bytes);
  const workbook = root.streams.get('workbook') ?? root.streams.get('book');
  if (!workbook) return readDoc(root, job);
  return readXls(workbook(), [...root.storages.keys()].filter((name) => name.startsWith('mbd')).length, job);
}

async function readPackage(zip: OfficePackage): Promise<Reading> {
  if (zip.has('META-INF/container.xml')) return readEpub(zip);
  if (zip.has('content.xml')) return readOpenDocument(zip);

  const declared = (await Relations.of(zip, '')).paths('officeDocument');
  const path = [...declared, ...USUAL_MAIN_PARTS].find((part) => zip.has(part));
  if (!path) throw new ReadFailure(declared.length ? 'damaged' : 'archive');
  if (path.endsWith('.bin')) return readXlsb(zip, path);
  const main = await zip.parse(path);
  const reader = READERS.get(main.root.name);
  if (!reader) throw new ReadFailure(main.complete ? 'binary' : 'damaged');
  return reader(zip, main, await Relations.of(zip, path));
}
