import { Blocks } from '../../markdown/blocks.js';
import { escapeInline } from '../../markdown/escape.js';
import { imageMark, inline } from '../../markdown/inline.js';
import type { Span } from '../../markdown/inline.js';
import type { Margins } from '../margins.js';
import type { OfficePackage } from '../package.js';
import { commentText } from '../sections.js';
import { withSymbols } from '../symbol-font.js';
import { child, descendants, elements, textOf } from '../xml.js';
import type { XmlElement } from '../xml.js';
import { nextLabel } from './odf-styles.js';
import type { OdfStyles } from './odf-styles.js';
import { rowsOf } from './odf-table.js';

export interface OdfContext {
  readonly zip: OfficePackage;
  readonly styles: OdfStyles;
  /** The text of the charts and formulas, by the folder that each lies in. */
  readonly objects: ReadonlyMap<string, { text: string; inline: boolean }>;
  /** Without it, comments stand where they are anchored. */
  readonly margins?: Margins;
  readonly controls?: ReadonlyMap<string | undefined, string>;
  /** A text document shows the number of an empty paragraph. A slide does not. */
  readonly numbersEmptyItems?: boolean;
}

interface ListPlace {
  readonly style: XmlElement | undefined;
  readonly counters: number[];
  readonly level: number;
}

/** Deleted text, page numbers, the templates of indexes, and what is not shown on the page. */
const SKIPPED =
  /^(tracked-changes|page-number|page-count|forms|notes|ruby-text|binary-data|script|event-listeners|[\w-]+-(source|decls))$/;
const SHAPE = /^(frame|g|custom-shape|rect|ellipse|circle|line|polygon|polyline|path|connector|caption|measure)$/;
const MAX_SPACES = 100;

/** Writes text of any OpenDocument file: a document's body, a slide's shapes, a cell. */
export class OdfText {
  readonly #context: OdfContext;
  /** A list may go on from the last one of its style, or from one that it names by id. */
  readonly #counters = new Map<XmlElement | string | undefined, number[]>();
  readonly #outline: number[] = [];

  constructor(context: OdfContext) {
    this.#context = context;
  }

  markdown(nodes: readonly XmlElement[], blocks = new Blocks()): string {
    for (const node of nodes) this.#block(node, blocks);
    return String(blocks);
  }

  /** The paragraphs in an element as lines, without emphasis. */
  lines(container: XmlElement | undefined): string {
    return descendants(container, 'p')
      .map((paragraph) => this.#inline(paragraph, [], true))
      .join('\n');
  }

  comment(annotation: XmlElement, on?: string): string {
    return commentText(textOf(child(annotation, 'creator')), this.lines(annotation), on);
  }

  #block(element: XmlElement, blocks: Blocks): void {
    const { name, attributes } = element;
    if (name === 'p' || name === 'h') this.#paragraph(element, blocks);
    else if (name === 'list') this.#list(element, blocks);
    else if (name === 'table')
      blocks.table(
        rowsOf(descendants(element, 'table-row'), (cell) =>
          this.markdown(elements(cell), new Blocks({ isCell: true })),
        ),
      );
    else if (name === 'annotation') blocks.paragraph(this.comment(element));
    else if (name === 'control') blocks.paragraph(escapeInline(this.#context.controls?.get(attributes.control) ?? ''));
    else if (name === 'desc') blocks.paragraph(imageMark(textOf(element)));
    else if (name === 'object' || name === 'object-ole') {
      const object = this.#context.objects.get(attributes.href ?? '');
      if (object) blocks.add(object.text);
      else this.#context.zip.embedded += 1;
    } else if (!SKIPPED.test(name) && attributes.display !== 'none') {
      for (const inner of elements(element)) this.#block(inner, blocks);
    }
  }

  #list(list: XmlElement, blocks: Blocks, outer?: ListPlace): void {
    const { styles } = this.#context;
    const { attributes } = list;
    const paragraphStyles = styles.chain('paragraph', descendants(list, 'p')[0]?.attributes['style-name']);
    const inherited = paragraphStyles.map((style) => style.attributes['list-style-name']).find(Boolean);
    const style = styles.listStyle(attributes['style-name']) ?? outer?.style ?? styles.listStyle(inherited);
    const continued = attributes['continue-list'] ?? (attributes['continue-numbering'] === 'true' ? style : '');
    const counters = outer?.counters ?? this.#counters.get(continued) ?? [];
    if (!outer) this.#counters.set(style, counters).set(attributes.id, counters);
    const place = { style, counters, level: outer ? outer.level + 1 : 0 };

    for (const item of elements(list)) {
      elements(item)
        .filter(({ name }) => name !== 'soft-page-break' && name !== 'number')
        .forEach((element, index) => {
          if (element.name === 'list') return this.#list(element, blocks, place);
          if (element.name !== 'p' && element.name !== 'h') return this.#block(element, blocks);
          const isMarked = index === 0 && item.name === 'list-item';
          const label = isMarked ? nextLabel(style, counters, place.level, item.attributes['start-value']) : undefined;
          this.#paragraph(element, blocks, { level: place.level, label });
        });
    }
  }

  #paragraph(paragraph: XmlElement, blocks: Blocks, item?: { level: number; label: string | undefined }): void {
    const { styles } = this.#context;
    const { attributes } = paragraph;
    const chain = styles.chain('paragraph', attributes['style-name']);
    const isTitle = chain.some((style) => style.attributes.name === 'Title');
    const isHeading = paragraph.name === 'h';
    const boxes: string[] = [];
    const text = this.#inline(paragraph, boxes, isHeading || isTitle);
    const isShown =
      text.trim() || (this.#context.numbersEmptyItems && !styles.look('paragraph', attributes['style-name']).hidden);
    if (isHeading || isTitle) {
      const level = Math.min(Math.max(Number(attributes['outline-level']) || 1, 1), 10);
      const optsOut =
        attributes['is-list-header'] === 'true' || chain.some((s) => s.attributes['list-style-name'] === '');
      const numbered = isHeading && !item && !optsOut;
      const label = numbered
        ? nextLabel(styles.outlineStyle, this.#outline, level - 1, attributes['start-value'])
        : item?.label;
      blocks.heading(level, isShown ? `${escapeInline(label ?? '')} ${text}` : '');
    } else if (!item) blocks.paragraph(text);
    else if (item.label === undefined) blocks.continueItem(item.level, text);
    else if (text.trim()) blocks.item(item.level, escapeInline(item.label), text);
    else if (isShown) blocks.bareLabel(item.level, escapeInline(item.label));
    for (const box of boxes) blocks.add(box);
  }

  /** `boxes` collects the frames and shapes that are anchored in the paragraph and follow it. */
  #inline(paragraph: XmlElement, boxes: string[], plain: boolean): string {
    const { styles, margins, objects, controls } = this.#context;
    const spans: Span[] = [];
    const visit = (node: XmlElement | string, look: Omit<Span, 'text'> & { hidden?: boolean; font?: string }): void => {
      const add = (text: string): unknown =>
        look.hidden || spans.push(plain ? { ...look, text, bold: false, italic: false } : { ...look, text });
      const addMarkdown = (text: string): void => void spans.push({ text, raw: true });
      if (typeof node === 'string') {
        const text = withSymbols(node.replace(/[ \t\r\n]+/g, ' '), look.font);
        return void add(text.startsWith(' ') && spans.at(-1)?.text.endsWith(' ') ? text.slice(1) : text);
      }
      const { name, attributes } = node;
      const object = name === 'frame' ? objects.get(child(node, 'object')?.attributes.href ?? '') : undefined;
      if (name === 's') add(' '.repeat(Math.min(Math.abs(Number(attributes.c)) || 1, MAX_SPACES)));
      else if (name === 'control') add(`${controls?.get(attributes.control) ?? ''} `);
      else if (name === 'tab') add('\t');
      else if (name === 'line-break') add('\n');
      else if (name === 'note') addMarkdown(margins?.note(this.markdown(elements(child(node, 'note-body')))) ?? '');
      else if (name === 'annotation') addMarkdown(margins?.note(this.comment(node)) ?? ` (${this.comment(node)}) `);
      else if (object?.inline) addMarkdown(object.text);
      else if (SHAPE.test(name)) boxes.push(this.markdown([node]));
      else if (!SKIPPED.test(name) && attributes['is-hidden'] !== 'true') {
        const own = name === 'a' ? { link: attributes.href } : styles.look('text', attributes['style-name']);
        for (const inner of node.children) visit(inner, { ...look, ...own });
      }
    };
    // Bold and italic that were applied to the whole paragraph count as emphasis; in a named style they are decoration.
    const name = paragraph.attributes['style-name'];
    const look = styles.look('paragraph', name);
    for (const node of paragraph.children)
      visit(node, /^P\d+$/.test(name ?? '') ? look : { ...look, bold: false, italic: false });
    return inline(spans);
  }
}
