import { ByteReader } from '../../binary/byte-reader.js';
import { WordStyles } from '../ooxml/word-styles.js';
import { element, listLevel, option } from '../word-tree.js';
import type { XmlElement } from '../xml.js';
import { numberOf, PARAGRAPH_STYLE, propertiesOf, TABLE } from './doc-file.js';
import type { DocFile, Properties } from './doc-file.js';

export const FONT = 0x4a4f;
const [OUTLINE_LEVEL, LIST, LIST_LEVEL] = [0x2640, 0x460b, 0x260a];
const TITLE_STYLE = 62;
const [FOR_PARAGRAPHS, FOR_CHARACTERS] = [1, 2];

export interface DocStyle {
  readonly name: string;
  readonly base: number;
  readonly paragraph: Properties;
  readonly run: Properties;
}

export function paragraphOptions(properties: Properties): (XmlElement | undefined)[] {
  const from = (name: string, code: number): XmlElement | undefined => option(name, numberOf(properties, code));
  return [
    from('pStyle', PARAGRAPH_STYLE),
    from('outlineLvl', OUTLINE_LEVEL),
    element('numPr', {}, [from('numId', LIST), from('ilvl', LIST_LEVEL)]),
  ];
}

export function fontNames(file: DocFile): string[] {
  const reader = file.table(TABLE.fonts);
  if (!reader.remaining) return [];
  const count = reader.u16();
  return reader.skip(2).list(count, () => {
    const name = reader.bytes(reader.u8()).subarray(39);
    return new ByteReader(name).utf16(name.length >> 1).split('\0')[0]!;
  });
}

/** The styles and lists of a Word 97–2003 file, in the terms of DOCX. */
export function docStyles(
  file: DocFile,
  styles: readonly (DocStyle | undefined)[],
  fonts: readonly string[],
): WordStyles {
  const lists = [...listDefinitions(file, fonts), ...listUses(file, fonts)];
  const written = styles.map(
    (style, id) =>
      style &&
      element('style', { styleId: String(id) }, [
        option('name', style.name),
        option('basedOn', style.base),
        element('pPr', {}, paragraphOptions(style.paragraph)),
      ]),
  );
  return new WordStyles(element('styles', {}, written), element('numbering', {}, lists));
}

/** The styles for paragraphs and for characters, by their number. */
export function readStyles(file: DocFile): (DocStyle | undefined)[] {
  const reader = file.table(TABLE.styles);
  const header = new ByteReader(reader.bytes(reader.u16()));
  const [count, fixedBytes] = [header.u16(), header.u16()];
  return reader
    .list(count, () => new ByteReader(sized(reader)))
    .map((style) => {
      if (!style.remaining) return undefined;
      const [builtIn, kindAndBase] = [style.u16() & 0xfff, style.u16()];
      const kind = kindAndBase & 15;
      if (kind !== FOR_PARAGRAPHS && kind !== FOR_CHARACTERS) return undefined;
      const ownName = style.skip(fixedBytes - 4).utf16(style.u16());
      const name = builtIn === TITLE_STYLE ? 'title' : builtIn >= 1 && builtIn <= 9 ? `heading ${builtIn}` : ownName;
      style.skip(Math.min(2, style.remaining));
      const paragraph = kind === FOR_PARAGRAPHS ? sized(style) : new Uint8Array();
      // Each list of properties starts at an even offset.
      const run = sized(style.skip(Math.min(paragraph.length % 2, style.remaining)));
      return { name, base: kindAndBase >> 4, paragraph: propertiesOf(paragraph.subarray(2)), run: propertiesOf(run) };
    });
}

/** Bytes after their count, as far as they are there. */
function sized(reader: ByteReader): Uint8Array {
  return reader.bytes(reader.remaining < 2 ? 0 : Math.min(reader.u16(), reader.remaining));
}

function listDefinitions(file: DocFile, fonts: readonly string[]): XmlElement[] {
  const reader = file.table(TABLE.lists, true);
  if (!reader.remaining) return [];
  return reader
    .list(reader.u16(), () => ({ id: reader.u32(), depth: reader.skip(22).u16() & 1 ? 1 : 9 }))
    .map(({ id, depth }) => {
      const levels = Array.from({ length: depth }, (_, level) => readLevel(reader, level, fonts));
      return element('abstractNum', { abstractNumId: String(id) }, levels);
    });
}

function listUses(file: DocFile, fonts: readonly string[]): XmlElement[] {
  const reader = file.table(TABLE.listUses);
  if (!reader.remaining) return [];
  const override = (): XmlElement => {
    const [start, flags] = [reader.u32(), reader.u32()];
    const format = flags & 0x20 ? readLevel(reader, flags & 15, fonts) : undefined;
    const restart = flags & 0x10 && !format ? option('startOverride', start) : undefined;
    return element('lvlOverride', { ilvl: String(flags & 15) }, [format, restart]);
  };
  return reader
    .list(reader.u32(), () => ({ id: reader.u32(), overrides: reader.skip(8).u32() & 0xff }))
    .map(({ id, overrides }, index) => {
      const levels = reader.remaining ? reader.skip(4).list(overrides, override) : [];
      return element('num', { numId: String(index + 1) }, [option('abstractNumId', id), ...levels]);
    });
}

function readLevel(reader: ByteReader, level: number, fonts: readonly string[]): XmlElement {
  const [start, format, flags] = [reader.u32(), reader.u8(), reader.u8()];
  const [runBytes, paragraphBytes, restartLimit] = [reader.skip(18).u8(), reader.u8(), reader.u8()];
  const font = numberOf(propertiesOf(reader.skip(1 + paragraphBytes).bytes(runBytes)), FONT);
  return listLevel(level, {
    start,
    format,
    pattern: reader.utf16(reader.u16()),
    font: fonts[font ?? -1],
    isLegal: !!(flags & 4),
    restartLimit: flags & 8 ? restartLimit : undefined,
  });
}
