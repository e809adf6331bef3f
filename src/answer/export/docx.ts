// A reply as a Word file. The library is large, so import this module on demand.
import { Document, Packer, Paragraph, Table, TableCell, TableRow, WidthType, type IParagraphOptions } from 'docx';
import { directionOf } from '../markdown/direction.js';
import { parseMarkdown, type MarkdownOptions } from '../markdown/parse.js';
import type { Block, Inline, List, Table as TableBlock } from '../markdown/tree.js';
import { toRuns, xmlText } from './docx-runs.js';
import { documentStyles, INDENT, LINE, LIST_LEVELS, listLevels, SHADE, TEXT_WIDTH } from './docx-styles.js';

export interface DocxOptions extends MarkdownOptions {
  /** For the file's properties. It does not show on the page. */
  readonly title: string;
  /** For Word's spelling check, such as `de`. */
  readonly language: string;
}

/** Word opens no table with more. */
const MAX_COLUMNS = 63;
/** Each needs a definition of its own, of 2 kB. Further ones have their numbers as text. */
const MAX_NUMBERED_LISTS = 1000;

export function markdownToDocx(markdown: string, options: DocxOptions): Promise<Blob> {
  return blocksToDocx(parseMarkdown(markdown, options), options);
}

/** Keeps every space and tab, and gives each line a paragraph. */
export function textToDocx(text: string, options: DocxOptions): Promise<Blob> {
  return blocksToDocx([{ type: 'verbatim', text }], options);
}

export async function blocksToDocx(blocks: readonly Block[], { title, language }: DocxOptions): Promise<Blob> {
  const numberedLists: number[] = [];
  const isRightToLeft = directionOf(blocks) === 'rtl';
  const children = toElements(blocks, { depth: 0, isRightToLeft, numberedLists });
  const config = [undefined, ...numberedLists].map((start, index) => ({
    reference: `list${index}`,
    levels: listLevels(start),
  }));
  return Packer.toBlob(
    new Document({
      ...{ title: xmlText(title), creator: '', lastModifiedBy: '' },
      styles: documentStyles(language),
      numbering: { config },
      sections: [{ children }],
    }),
  );
}

/** Word has no nesting, so each paragraph carries what its surroundings mean for it. */
interface Surroundings {
  /** The lists and quotations around it. */
  readonly depth: number;
  readonly isRightToLeft: boolean;
  readonly style?: string;
  /** The first number of each numbered list so far. */
  readonly numberedLists: number[];
}

type Element = Paragraph | Table;

function toElements(blocks: readonly Block[], around: Surroundings): Element[] {
  return blocks.flatMap((block): Element[] => {
    switch (block.type) {
      case 'paragraph':
        return paragraphs(block.content, around);
      case 'heading':
        return paragraphs(block.content, around, { style: `Heading${block.level}` });
      case 'quote':
        return toElements(block.blocks, { ...facing([block], around), depth: around.depth + 1, style: 'Quote' });
      case 'list':
        return listElements(block, facing([block], around));
      case 'table':
        return tableElements(block, facing([block], around));
      case 'code': {
        const line = (text: string, style: string): Paragraph =>
          new Paragraph({ style, ...indentOf(around), children: toRuns([text], {}) });
        const lines = block.text.split('\n').map((text) => line(text, 'Code'));
        return block.caption ? [line(block.caption, 'CodeCaption'), ...lines] : lines;
      }
      case 'verbatim':
        return block.text.split(/\r\n?|\n/).flatMap((line) => paragraphs([line], around, { style: 'PlainText' }));
      case 'rule':
        return [new Paragraph({ border: { bottom: LINE } })];
    }
  });
}

function facing(nodes: readonly (Block | Inline)[], around: Surroundings): Surroundings {
  const direction = directionOf(nodes);
  return direction ? { ...around, isRightToLeft: direction === 'rtl' } : around;
}

function indentOf({ depth }: Surroundings): IParagraphOptions {
  return depth > 0 ? { indent: { left: INDENT * Math.min(depth, LIST_LEVELS) } } : {};
}

/** A displayed formula stands in a paragraph of its own. Only the first paragraph has the list's marker. */
function paragraphs(
  content: readonly Inline[],
  around: Surroundings,
  { numbering, ...options }: IParagraphOptions = {},
): Paragraph[] {
  const isDisplayed = (inline: Inline | undefined): boolean =>
    typeof inline === 'object' && inline.type === 'formula' && inline.isDisplay;
  const parts: Inline[][] = [[]];
  content.forEach((inline, index) => {
    if (index > 0 && (isDisplayed(inline) || isDisplayed(content[index - 1]))) parts.push([]);
    parts.at(-1)!.push(inline);
  });
  const { isRightToLeft, style } = facing(content, around);
  return parts.map(
    (part, index) =>
      new Paragraph({
        ...(style && { style }),
        ...(numbering && index === 0 ? { numbering } : indentOf(around)),
        ...options,
        ...(isRightToLeft && { bidirectional: true }),
        ...(isDisplayed(part[0]) && !(numbering && index === 0) && { alignment: 'center' }),
        children: toRuns(part, { rightToLeft: isRightToLeft }),
      }),
  );
}

function listElements({ start, items }: List, around: Surroundings): Element[] {
  const { numberedLists } = around;
  const level = Math.min(around.depth, LIST_LEVELS - 1);
  const inside = { ...around, depth: around.depth + 1 };
  let [list, count] = [0, start ?? 0];
  return items.flatMap(({ blocks, number, isChecked }, index) => {
    count = number ?? (index === 0 ? count : count + 1);
    // A number out of turn begins a new list.
    if (start !== undefined && (index === 0 || number !== undefined))
      list = numberedLists.length < MAX_NUMBERED_LISTS ? numberedLists.push(count) : -1;
    const marks = (list < 0 ? `${count}. ` : '') + (isChecked === undefined ? '' : isChecked ? '☑ ' : '☐ ');
    const [first, ...others] = blocks;
    const content = first?.type === 'paragraph' ? first.content : [];
    const marker = list < 0 ? {} : { numbering: { reference: `list${list}`, level } };
    return [
      ...paragraphs(marks ? [marks, ...content] : content, inside, { style: 'ListParagraph', ...marker }),
      ...toElements(first?.type === 'paragraph' ? others : blocks, inside),
    ];
  });
}

function tableElements({ align, head, rows }: TableBlock, around: Surroundings): Element[] {
  const all = [head.map((cell): Inline[] => [{ type: 'strong', content: cell }]), ...rows];
  if (head.length > MAX_COLUMNS)
    return all.flatMap((row) =>
      paragraphs(
        row.flatMap((cell) => [...cell, '\t']),
        around,
      ),
    );
  const indent = INDENT * Math.min(around.depth, LIST_LEVELS);
  const columnWidths = shareWidth(TEXT_WIDTH - indent, [head, ...rows]);
  const cellOf = (content: readonly Inline[], column: number, isHead: boolean): TableCell => {
    // In a paragraph that runs from the right, Word takes `right` for the left, and its start is on the right anyway.
    const isStart = align[column] === 'right' && facing(content, around).isRightToLeft;
    const alignment = isStart ? undefined : align[column];
    return new TableCell({
      width: { size: columnWidths[column]!, type: WidthType.DXA },
      ...(isHead && { shading: SHADE }),
      children: paragraphs(content, { ...around, depth: 0 }, { style: 'TableText', ...(alignment && { alignment }) }),
    });
  };
  const table = new Table({
    columnWidths,
    width: { size: TEXT_WIDTH - indent, type: WidthType.DXA },
    indent: { size: indent, type: WidthType.DXA },
    margins: { left: 100, right: 100 },
    borders: { top: LINE, bottom: LINE, left: LINE, right: LINE, insideHorizontal: LINE, insideVertical: LINE },
    visuallyRightToLeft: around.isRightToLeft,
    rows: all.map(
      (row, index) =>
        new TableRow({
          ...(index === 0 && { tableHeader: true }),
          children: row.map((cell, column) => cellOf(cell, column, index === 0)),
        }),
    ),
  });
  // Word would join two tables that touch.
  return [table, new Paragraph({ style: 'PlainText' })];
}

/** By the longest text of each column, within bounds that keep a column of figures readable beside one of sentences. */
function shareWidth(width: number, rows: TableBlock['rows']): number[] {
  const lengthOf = (inlines: readonly Inline[]): number =>
    inlines.reduce((sum, inline) => {
      if (typeof inline === 'string') return sum + inline.length;
      return (
        sum +
        ('content' in inline ? lengthOf(inline.content) : 'text' in inline ? inline.text.length : inline.tex.length)
      );
    }, 0);
  const weights = rows[0]!.map((_, column) =>
    Math.min(
      40,
      rows.reduce((most, row) => Math.max(most, lengthOf(row[column]!) + 4), 10),
    ),
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => Math.floor((width * weight) / total));
}
