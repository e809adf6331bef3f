import { Blocks } from '../../markdown/blocks.js';
import { imageMark, inline } from '../../markdown/inline.js';
import type { Span } from '../../markdown/inline.js';
import { officeFormula } from '../formula.js';
import { listNumber } from '../list-label.js';
import type { OfficePackage } from '../package.js';
import type { Slide } from '../sections.js';
import { checkMark, withSymbols } from '../symbol-font.js';
import { child, descendants, elements, textOf } from '../xml.js';
import type { XmlElement } from '../xml.js';
import { graphicId, plainText } from './graphics.js';
import type { Relations } from './relations.js';

export interface SlideContext {
  readonly zip: OfficePackage;
  readonly relations: Relations;
  readonly graphics?: ReadonlyMap<string | undefined, string>;
  /** The slide's layout and master, from which a placeholder has its bullets. */
  readonly templates?: readonly (XmlElement | undefined)[];
}

/** Placeholders that repeat on every slide. */
const FURNITURE = /^(sldNum|dt|hdr|sldImg)$/;
const NUMBER_SAMPLES = Object.entries({ alphaLc: 'a', alphaUc: 'A', romanLc: 'i', romanUc: 'I' });

const placeholderOf = (shape: XmlElement): XmlElement['attributes'] | undefined =>
  child(shape, 'nvSpPr', 'nvPr', 'ph')?.attributes;

/** The shapes of a slide or of its notes, in the order that screen readers follow. */
export function readShapes(
  slide: XmlElement | undefined,
  context: SlideContext,
): Pick<Slide, 'title' | 'body' | 'footer'> {
  const { zip, relations, graphics } = context;
  const blocks = new Blocks();
  let [title, footer] = ['', ''];
  const visit = (shape: XmlElement): void => {
    const label = child(elements(shape)[0], 'cNvPr')?.attributes;
    if (/^(1|true)$/.test(label?.hidden ?? '') || shape.name === 'Fallback') return;
    if (shape.name === 'sp') {
      const type = placeholderOf(shape)?.type ?? '';
      const body = child(shape, 'txBody');
      if (!title && /title$/i.test(type) && type !== 'subTitle') {
        const spans = elements(body, 'p').map((paragraph) => spansOf(paragraph, relations));
        title = spans
          .map((line) => inline(line.map((span) => ({ ...span, bold: false, italic: false }))))
          .join(' ')
          .trim();
      } else if (type === 'ftr') footer += ` ${plainText(body)}`;
      else if (!FURNITURE.test(type)) writeParagraphs(body, listStyles(shape, context), relations, blocks);
    } else if (shape.name === 'pic') blocks.paragraph(imageMark(label?.descr));
    else if (shape.name === 'graphicFrame') {
      const cellText = (cell: XmlElement): string =>
        String(writeParagraphs(child(cell, 'txBody'), [], relations, new Blocks({ isCell: true })));
      let above: string[] = [];
      const textOrAbove = (cell: XmlElement, column: number): string =>
        /^(1|true)$/.test(cell.attributes.vMerge ?? '') ? (above[column] ?? '') : cellText(cell);
      blocks.table(descendants(shape, 'tr').map((row) => (above = elements(row, 'tc').map(textOrAbove))));
      blocks.add(graphics?.get(relations.target(graphicId(shape))) ?? '');
      if (descendants(shape, 'oleObj').length) zip.embedded += 1;
    } else elements(shape).forEach(visit);
  };
  elements(child(slide, 'cSld', 'spTree')).forEach(visit);
  return { title, body: String(blocks), footer };
}

/** Where the shape's paragraphs may have their bullets from, the nearest first. */
function listStyles(shape: XmlElement, { templates: [layout, master] = [] }: SlideContext): (XmlElement | undefined)[] {
  const placeholder = placeholderOf(shape);
  const own = child(shape, 'txBody', 'lstStyle');
  if (!placeholder || /title$/i.test(placeholder.type ?? '')) return [own];
  const model = descendants(layout, 'sp').find((other) => (placeholderOf(other)?.idx ?? '') === placeholder.idx);
  return [own, child(model, 'txBody', 'lstStyle'), child(master, 'txStyles', 'bodyStyle')];
}

function writeParagraphs(
  body: XmlElement | undefined,
  styles: readonly (XmlElement | undefined)[],
  relations: Relations,
  blocks: Blocks,
): Blocks {
  const counters: (number | undefined)[] = [];
  for (const paragraph of elements(body, 'p')) {
    const text = inline(spansOf(paragraph, relations));
    if (!text.trim()) continue;
    const options = child(paragraph, 'pPr');
    const level = Number(options?.attributes.lvl) & 15;
    const settings = [options, ...styles.map((style) => child(style, `lvl${level + 1}pPr`))].flatMap((owner) =>
      elements(owner),
    );
    const bullet = settings.find(({ name }) => /^bu(None|Char|Blip|AutoNum)$/.test(name));
    const font = settings.find(({ name }) => name === 'buFont')?.attributes.typeface;
    const { type, startAt = 1 } = bullet?.name === 'buAutoNum' ? bullet.attributes : {};
    counters.length = level + 1;
    counters[level] = type ? (counters[level] ?? Number(startAt) - 1) + 1 : undefined;
    if (!bullet || bullet.name === 'buNone') blocks.paragraph(text);
    else blocks.item(level, type ? itemLabel(counters[level]!, type) : checkMark(bullet.attributes.char, font), text);
  }
  return blocks;
}

/** `scheme` is a name such as `alphaLcParenR`. */
function itemLabel(count: number, scheme: string): string {
  const number = listNumber(count, NUMBER_SAMPLES.find(([start]) => scheme.startsWith(start))?.[1]);
  return scheme.endsWith('ParenBoth') ? `(${number})` : scheme.endsWith('ParenR') ? `${number})` : `${number}.`;
}

function spansOf(paragraph: XmlElement, relations: Relations): Span[] {
  return elements(paragraph).map((run) => {
    if (run.name === 'br') return { text: '\n' };
    if (run.name === 'm') return { text: descendants(run, 'oMath').map(officeFormula).join(' ') };
    const options = child(run, 'rPr');
    const { b, i, strike = 'noStrike', baseline } = options?.attributes ?? {};
    const raised = parseInt(baseline ?? '');
    return {
      text: withSymbols(
        textOf(child(run, 't')),
        child(options, 'latin')?.attributes.typeface,
        child(options, 'sym')?.attributes.typeface,
      ),
      bold: b === '1' || b === 'true',
      italic: i === '1' || i === 'true',
      struck: strike !== 'noStrike',
      shift: raised > 0 ? 'sup' : raised < 0 ? 'sub' : undefined,
      link: relations.target(child(options, 'hlinkClick')?.attributes[':id']),
    };
  });
}
