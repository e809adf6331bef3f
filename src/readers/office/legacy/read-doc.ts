import { ByteReader } from '../../binary/byte-reader.js';
import type { Storage } from '../../binary/compound-file.js';
import type { Job } from '../../engine/engine.js';
import { ReadFailure } from '../../reading.js';
import type { Reading } from '../../reading.js';
import { Findings } from '../findings.js';
import { element, fieldMark, WordTree, writeWordTree } from '../word-tree.js';
import type { RowLayout, RunLook } from '../word-tree.js';
import type { XmlElement } from '../xml.js';
import { findFloating } from './floating-shapes.js';
import { DocFile, numberOf, PARAGRAPH_STYLE, TABLE, TABLE_CELLS } from './doc-file.js';
import type { Properties } from './doc-file.js';
import { DocLooks } from './doc-looks.js';
import { docStyles, fontNames, paragraphOptions, readStyles } from './doc-styles.js';

/** The codes of formatting in [MS-DOC]. */
const SPRM = {
  hasFormData: 0x0806,
  opensObject: 0x080a,
  inTable: 0x2416,
  endsRow: 0x2417,
  endsInnerCell: 0x244b,
  endsInnerRow: 0x244c,
  tableDepth: 0x6649,
  dataOffset: 0x6a03,
  symbol: 0x6a09,
};
const SIGNS: Partial<Record<string, XmlElement>> = {
  '\t': element('tab'),
  '\v': element('br'),
  '\x0e': element('br'),
  '\x1e': element('noBreakHyphen'),
  '\x14': fieldMark('separate'),
  '\x15': fieldMark('end'),
};
/** A control character, or the text between two of them. */
const TOKEN = /[^ -\uffff]|[ -\uffff]+/g;

/** Word 97–2003. */
export async function readDoc(root: Storage, job: Job): Promise<Reading> {
  const file = new DocFile(root);
  const fonts = fontNames(file);
  const styles = readStyles(file);
  let total = 0;
  const [, footnotes = 0, headers = 0, , comments = 0, endnotes = 0, boxes = 0, headerBoxes = 0] =
    file.storyLengths.map((length) => (total += length) - length);
  if (total > file.text.length) throw new ReadFailure('damaged');

  const notes = new Map<number, XmlElement>();
  const reader = new StoryReader(file, new DocLooks(styles, fonts), notes, job);
  /** The stories that a table of positions cuts out. Its last stretch is padding. */
  const stories = async (name: string, start: number, table: number, entryBytes = 0): Promise<XmlElement[]> => {
    const positions = file.positions(table, entryBytes).slice(0, -1);
    const found = [];
    // Word leaves stray positions for stories that are not used. No text is read twice.
    for (let index = 1, reached = 0; index < positions.length; index += 1) {
      const from = Math.max(positions[index - 1]!, reached);
      if (start + positions[index]! <= total) reached = Math.max(positions[index]!, reached);
      found.push(await reader.read(name, start + from, start + reached));
    }
    return found;
  };
  for (const [name, start, texts, marks, markBytes] of [
    ['footnoteReference', footnotes, TABLE.footnotes, TABLE.footnoteMarks, 2],
    ['endnoteReference', endnotes, TABLE.endnotes, TABLE.endnoteMarks, 2],
    ['commentReference', comments, TABLE.comments, TABLE.commentMarks, 30],
  ] as const) {
    const places = file.positions(marks, markBytes);
    (await stories(name, start, texts)).forEach((note, index) => notes.set(places[index]!, note));
  }

  const authors: string[] = [];
  for (const list = file.table(TABLE.commentAuthors); list.remaining;) authors.push(list.utf16(list.u16()));
  const commentPlaces = file.positions(TABLE.commentMarks, 30);
  file
    .entries(TABLE.commentMarks, 30, (entry) => entry.skip(20).u16())
    .forEach((author, index) => {
      Object.assign(notes.get(commentPlaces[index]!)?.attributes ?? {}, { author: authors[author] });
    });

  // A text box follows the paragraph of its shape. One in a group of shapes has no place, and follows the body.
  const shapePlaces = file.positions(TABLE.shapes, 26);
  const placeOfShape = new Map(
    file.entries(TABLE.shapes, 26, (entry) => entry.u32()).map((id, index) => [id, shapePlaces[index]]),
  );
  const shapeIds = file.entries(TABLE.textBoxes, 22, (entry) => entry.skip(14).u32());
  const unplaced = (await stories('txbxContent', boxes, TABLE.textBoxes, 22)).filter((box, index) => {
    const place = placeOfShape.get(shapeIds[index]!) ?? footnotes;
    return !(file.text[place] === '\b' && place < footnotes && !notes.has(place) && notes.set(place, box));
  });
  const body = await reader.read('body', 0, footnotes);
  for (const box of unplaced) body.children.push(box);
  // Six rules for footnotes come first. Then each section has two headers, two footers, a header and a footer.
  const repeated = (await stories('header', headers, TABLE.headers))
    .slice(6)
    .map((story, index) => ([2, 3, 5].includes(index % 6) ? { ...story, name: 'footer' } : story))
    .concat(await stories('header', headerBoxes, TABLE.headerTextBoxes, 22));
  const findings = Object.assign(new Findings(), { embedded: root.storages.get('objectpool')?.storages.size ?? 0 });
  if (reader.hasPictures) findings.drawn.add('pictures');
  const drawings = file.table(TABLE.drawings);
  findFloating(drawings.bytes(drawings.remaining), findings.drawn);
  return writeWordTree({ body, repeated, styles: docStyles(file, styles, fonts) }, findings);
}

class StoryReader {
  hasPictures = false;
  #steps = 0;

  constructor(
    readonly file: DocFile,
    readonly looks: DocLooks,
    /** By the position of their marks. */
    readonly notes: ReadonlyMap<number, XmlElement>,
    readonly job: Job,
  ) {}

  async read(name: string, start: number, end: number): Promise<XmlElement> {
    const { file } = this;
    const tree = new WordTree();
    let field = fieldMark('begin');
    let paragraph = { end: 0, style: 0 };
    for (let position = start; position < Math.min(end, file.text.length);) {
      if (position >= paragraph.end) paragraph = this.#paragraphFrom(position, end);
      const { end: runEnd, properties } = file.runAt(position);
      const look = this.looks.of(properties, paragraph.style);
      const stop = Math.max(Math.min(runEnd, paragraph.end), position + 1);
      const symbol = properties.get(SPRM.symbol);
      for (const [token] of file.text.slice(position, stop).matchAll(TOKEN)) {
        const note = this.notes.get(position);
        if (note) tree.add(note, this.looks.ofNoteMark(properties));
        if (token === '\r' || token === '\x07' || token === '\f') this.#endParagraph(tree, token, position, look);
        else if (token === '\x13') tree.add((field = fieldMark('begin')), look);
        else if (token === '\x01' && numberOf(properties, SPRM.hasFormData)) {
          field.children.push(formData(new ByteReader(file.data, numberOf(properties, SPRM.dataOffset))));
        } else if (token === '\x01') {
          // An embedded file has a picture of itself.
          this.hasPictures ||= !look.deleted && !file.runAt(Math.max(position - 1, 0)).properties.has(SPRM.opensObject);
        } else if (token < ' ') tree.add(SIGNS[token] ?? '', look);
        else {
          // Only the writer knows whether a field has reached its result, and it takes the one that applies.
          tree.add(element('instrText', {}, [token]));
          tree.add(symbol ? this.#symbols(new ByteReader(symbol), token.length) : token, look);
        }
        position += token.length;
        if (this.#steps++ % 1024 === 0) await this.job.progress(position / file.text.length);
      }
    }
    return tree.finish(name);
  }

  /** A paragraph has its style at its end, and one run may reach over several paragraphs. */
  #paragraphFrom(position: number, storyEnd: number): { end: number; style: number } {
    const { text } = this.file;
    const last = Math.min(storyEnd, text.length) - 1;
    let mark = position;
    while (mark < last && text[mark] !== '\r' && text[mark] !== '\x07') mark += 1;
    return { end: mark + 1, style: numberOf(this.file.paragraphAt(mark), PARAGRAPH_STYLE) ?? 0 };
  }

  #symbols(operand: ByteReader, count: number): XmlElement {
    const symbol = element('sym', { font: this.looks.fonts[operand.u16()], char: operand.u16().toString(16) });
    return element('symbols', {}, Array(count).fill(symbol));
  }

  #endParagraph(tree: WordTree, mark: string, position: number, { deleted }: RunLook): void {
    const properties = this.file.paragraphAt(position);
    const has = (code: number): number => numberOf(properties, code) ?? 0;
    const depth = has(SPRM.tableDepth) || has(SPRM.inTable) || Number(mark === '\x07');
    if (mark === '\x07' ? has(SPRM.endsRow) : has(SPRM.endsInnerRow)) return tree.endRow(depth, rowLayout(properties));
    // A page break has the formatting of the paragraph that it stands in, but is no item of its list.
    const options = mark === '\f' ? [] : paragraphOptions(properties);
    tree.endParagraph(depth, [...options, deleted && element('rPr', {}, [element('del')])]);
    if (mark === '\x07' || has(SPRM.endsInnerCell)) tree.endCell(depth);
  }
}

function rowLayout(properties: Properties): RowLayout | undefined {
  const operand = properties.get(TABLE_CELLS);
  if (!operand) return undefined;
  const reader = new ByteReader(operand);
  const lefts = reader.list(reader.u8() + 1, () => reader.i16()).slice(0, -1);
  return { lefts, covered: lefts.map(() => reader.remaining >= 20 && (reader.bytes(20)[0]! & 0x60) === 0x20) };
}

/** The state of a tick box or a list in a form. */
function formData(reader: ByteReader): XmlElement {
  // A link keeps its data in the same place.
  if (reader.skip(68).u32() !== 0xffffffff) return element('ffData');
  const flags = reader.u16();
  const [kind, result] = [flags & 3, (flags >> 2) & 31];
  if (!kind) return element('ffData');
  const skipText = (): unknown => reader.skip(2 * reader.u16() + 2);
  reader.skip(4);
  skipText();
  const preset = reader.u16();
  const state = element('default', { val: String(result === 25 ? preset : result) });
  if (kind === 1) return element('ffData', {}, [element('checkBox', {}, [state])]);
  reader.list(5, skipText);
  const count = reader.skip(2).u16();
  const entries = reader.skip(2).list(count, () => element('listEntry', { val: reader.utf16(reader.u16()) }));
  return element('ffData', {}, [element('ddList', {}, [state, ...entries])]);
}
