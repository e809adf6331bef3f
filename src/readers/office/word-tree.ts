import { Blocks } from '../markdown/blocks.js';
import type { Emphasis } from '../markdown/inline.js';
import type { Reading } from '../reading.js';
import type { Findings } from './findings.js';
import { Margins } from './margins.js';
import { Relations } from './ooxml/relations.js';
import type { WordStyles } from './ooxml/word-styles.js';
import { WordText } from './ooxml/word-text.js';
import { commentText } from './sections.js';
import type { XmlElement } from './xml.js';

export interface RunLook extends Emphasis {
  readonly hidden?: boolean;
  readonly deleted?: boolean;
  readonly font?: string;
}

/** Where the cells of a row begin, in any unit, and which of them continue a cell above. */
export interface RowLayout {
  readonly lefts: readonly number[];
  readonly covered: readonly boolean[];
}

type Child = XmlElement | string | false | undefined;

export interface ListLevel {
  start: number;
  format: number;
  /** The characters 0 to 8 stand for the numbers of the levels. */
  pattern: string;
  font?: string;
  /** Writes the numbers of all levels in digits. */
  isLegal?: boolean;
  /** How many of the highest levels restart this one, if not all above it. */
  restartLimit?: number;
}

const MAX_TABLE_DEPTH = 16;
const NUMBER_FORMATS: Partial<Record<number, string>> = {
  1: 'upperRoman',
  2: 'lowerRoman',
  3: 'upperLetter',
  4: 'lowerLetter',
  5: 'ordinal',
  22: 'decimalZero',
  23: 'bullet',
  255: 'none',
};

export function element(name: string, attributes: XmlElement['attributes'] = {}, children: Child[] = []): XmlElement {
  return { name, attributes, children: children.filter((node) => !!node) as XmlElement['children'] };
}

/** An element that holds one setting, or nothing without a value. */
export const option = (name: string, value: string | number | undefined): XmlElement | undefined =>
  value === undefined ? undefined : element(name, { val: String(value) });

export const fieldMark = (fldCharType: 'begin' | 'separate' | 'end'): XmlElement => element('fldChar', { fldCharType });

export function listLevel(
  depth: number,
  { start, format, pattern, font, isLegal, restartLimit }: ListLevel,
): XmlElement {
  return element('lvl', { ilvl: String(depth) }, [
    option('start', start),
    option('numFmt', NUMBER_FORMATS[format] ?? 'decimal'),
    option(
      'lvlText',
      pattern.replace(/[^\t-\uffff]/g, (sign) => `%${sign.charCodeAt(0) + 1}`),
    ),
    isLegal && element('isLgl'),
    option('lvlRestart', restartLimit),
    element('rPr', {}, [element('rFonts', { ascii: font })]),
  ]);
}

interface Level {
  blocks: XmlElement[];
  cells: XmlElement[];
  rows: (RowLayout & { cells: XmlElement[] })[];
}

/**
 * Word 97 and RTF are streams of text with marks for the ends of paragraphs, cells and rows. This builds the tree that
 * DOCX has for the same text, so that one writer serves all three.
 */
export class WordTree {
  /** The text outside tables, then each open table from the outermost. */
  readonly #levels: Level[] = [{ blocks: [], cells: [], rows: [] }];
  #runs: XmlElement[] = [];

  add(content: XmlElement | string, look: RunLook = {}): void {
    const options = element('rPr', {}, [
      look.bold && element('b'),
      look.italic && element('i'),
      look.struck && element('strike'),
      (look.hidden || look.deleted) && element('vanish'),
      look.shift && option('vertAlign', `${look.shift === 'sup' ? 'super' : 'sub'}script`),
      look.font && element('rFonts', { ascii: look.font }),
    ]);
    this.#runs.push(element('r', {}, [options, typeof content === 'string' ? element('t', {}, [content]) : content]));
  }

  /** `depth` counts the tables around the paragraph. */
  endParagraph(depth: number, options: Child[] = []): void {
    this.#level(depth).blocks.push(element('p', {}, [element('pPr', {}, options), ...this.#runs]));
    this.#runs = [];
  }

  endCell(depth: number): void {
    const level = this.#level(Math.max(depth, 1));
    level.cells.push(element('tc', {}, level.blocks.splice(0)));
  }

  endRow(depth: number, layout: RowLayout = { lefts: [], covered: [] }): void {
    const level = this.#level(Math.max(depth, 1));
    if (level.blocks.length) this.endCell(depth);
    level.rows.push({ ...layout, cells: level.cells.splice(0) });
  }

  finish(name: string): XmlElement {
    if (this.#runs.length) this.endParagraph(0);
    return element(name, {}, this.#level(0).blocks);
  }

  /** Opens or closes tables until so many are open. */
  #level(wanted: number): Level {
    const depth = Math.min(Math.max(wanted, 0), MAX_TABLE_DEPTH);
    const levels = this.#levels;
    while (levels.length <= depth) levels.push({ blocks: [], cells: [], rows: [] });
    while (levels.length > depth + 1) {
      const { blocks, cells, rows } = levels.pop()!;
      if (cells.length) rows.push({ cells, lefts: [], covered: [] });
      const outer = levels.at(-1)!.blocks;
      for (const block of [tableOf(rows), ...blocks]) outer.push(block);
    }
    return levels[depth]!;
  }
}

/** A cell over several columns is just a wide one, so each is put under the nearest cell of the fullest row. */
function tableOf(rows: Level['rows']): XmlElement {
  const grid = rows.reduce<readonly number[]>((best, { lefts }) => (lefts.length > best.length ? lefts : best), []);
  const rowOf = ({ cells, lefts, covered }: Level['rows'][number]): XmlElement => {
    let column = 0;
    const placed = cells.flatMap((cell, index) => {
      const distance = (at: number): number => Math.abs(grid[at]! - lefts[index]!);
      const gap: XmlElement[] = [];
      for (; column < grid.length - cells.length + index && distance(column + 1) < distance(column); column += 1) {
        gap.push(element('tc'));
      }
      column += 1;
      if (covered[index]) cell.children.unshift(element('tcPr', {}, [element('vMerge')]));
      return [...gap, cell];
    });
    return element('tr', {}, placed);
  };
  return element('tbl', {}, rows.map(rowOf));
}

/** Writes such a tree. A reference to a note holds the note, and `repeated` are named `header` or `footer`. */
export function writeWordTree(
  document: { body: XmlElement; repeated: readonly XmlElement[]; styles: WordStyles; isCutOff?: boolean },
  findings: Findings,
): Reading {
  const margins = new Margins();
  const context = { zip: findings, styles: document.styles, relations: new Relations(), graphics: new Map() };
  const noteMark = (note: XmlElement): string => {
    const text = new WordText(context).markdown(note);
    return margins.note(note.name === 'commentReference' ? commentText(note.attributes.author, text) : text);
  };
  const blocks = new Blocks();
  blocks.add(new WordText({ ...context, noteMark }).markdown(document.body));
  if (document.isCutOff) findings.cutOff(String(blocks));
  for (const part of document.repeated) {
    margins.repeated(part.name === 'header' ? 'header' : 'footer', new WordText(context).markdown(part));
  }
  margins.appendTo(blocks);
  return findings.finish(String(blocks));
}
