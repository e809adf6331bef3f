import { Blocks } from '../../markdown/blocks.js';
import { escapeInline, oneLine } from '../../markdown/escape.js';
import { ReadFailure } from '../../reading.js';
import type { Reading } from '../../reading.js';
import { findDrawn } from '../drawn-things.js';
import { Margins } from '../margins.js';
import type { OfficePackage } from '../package.js';
import { contentsOf, joinSections, slideNotices, slideSections } from '../sections.js';
import type { Section, Slide } from '../sections.js';
import { child, descendants, elements, textOf } from '../xml.js';
import type { XmlElement } from '../xml.js';
import { formControls } from './form-controls.js';
import { OdfSheets } from './odf-sheets.js';
import { OdfStyles } from './odf-styles.js';
import { rowsOf } from './odf-table.js';
import { OdfText } from './odf-text.js';
import type { OdfContext } from './odf-text.js';

/** Placeholders that repeat on every slide. */
const FURNITURE = /^(page-number|date-time|footer|header)$/;

/** ODT, ODS and ODP, and their templates. */
export async function readOpenDocument(zip: OfficePackage): Promise<Reading> {
  const manifest = await zip.optional('META-INF/manifest.xml');
  if (descendants(manifest, 'encryption-data').length) throw new ReadFailure('password');

  const styles = new OdfStyles();
  const common = await zip.optional('styles.xml');
  styles.add(child(common, 'styles'));
  const objects = new Map<string, { text: string; inline: boolean }>();
  const context = { zip, styles, objects };
  const writer = new OdfText(context);
  const sheets = new OdfSheets(writer, styles);

  const { root, complete } = await zip.parse('content.xml', (element, ancestors) => {
    if (element.name === 'automatic-styles') styles.add(element);
    const [, , , kind, table] = element.name === 'table-row' ? ancestors : [];
    if (kind?.name !== 'spreadsheet' || table?.name !== 'table') return false;
    sheets.addRow(table, element);
    return true;
  });
  const [body] = elements(child(root, 'body'));
  if (!body) throw new ReadFailure(complete ? 'binary' : 'damaged');
  // Whether a line is an arrow is a matter of its style.
  for (const part of [body, child(root, 'automatic-styles')]) findDrawn(part, zip.drawn);

  let sections: Section[];
  if (body.name === 'spreadsheet') sections = elements(body, 'table').map((table) => sheets.section(table));
  else {
    for (const {
      attributes: { href = '' },
    } of descendants(body, 'object')) {
      const object = objectText(await zip.optional(`${href.replace(/\/$/, '')}/content.xml`), writer);
      if (object) objects.set(href, object);
    }
    if (body.name === 'text') return readText(body, complete, common, context);
    const footers = new Map(elements(body, 'footer-decl').map((footer) => [footer.attributes.name, textOf(footer)]));
    sections = slideSections(elements(body, 'page').map((page) => readSlide(page, footers, writer, styles)));
    zip.notices.push(...slideNotices(sections));
  }
  if (!complete) zip.cutOff(joinSections(sections));
  return zip.finish(joinSections(sections), contentsOf(sections));
}

function readText(body: XmlElement, complete: boolean, common: XmlElement | undefined, context: OdfContext): Reading {
  const { zip, styles } = context;
  const margins = new Margins();
  const writer = new OdfText({ ...context, margins, controls: formControls(body), numbersEmptyItems: true });
  const blocks = new Blocks();
  blocks.add(writer.markdown([body]));
  if (!complete) zip.cutOff(String(blocks));

  styles.add(child(common, 'automatic-styles'));
  for (const part of descendants(common, 'master-page').flatMap((page) => elements(page))) {
    const kind = part.name.split('-')[0];
    const isShown = part.attributes.display !== 'false';
    if (isShown && (kind === 'header' || kind === 'footer')) margins.repeated(kind, writer.markdown([part]));
  }
  margins.appendTo(blocks);
  return zip.finish(String(blocks));
}

function readSlide(
  page: XmlElement,
  footers: ReadonlyMap<string | undefined, string>,
  writer: OdfText,
  styles: OdfStyles,
): Slide {
  const shapesOf = (parent: XmlElement | undefined): XmlElement[] =>
    elements(parent).filter(({ attributes }) => !FURNITURE.test(attributes.class ?? ''));
  const shapes = shapesOf(page);
  const title = shapes.find(({ attributes }) => attributes.class === 'title');
  const body = writer.markdown(shapes.filter((shape) => shape !== title));
  const notes = writer.markdown(shapesOf(child(page, 'notes')));
  const option = (name: string): string | undefined =>
    styles.property('drawing-page', page.attributes['style-name'], 'drawing-page-properties', name);
  // A slide has a footer of its own, or refers to one that several share.
  const own = elements(page).find(({ attributes }) => attributes.class === 'footer');
  const shared = option('display-footer') === 'false' ? '' : footers.get(page.attributes['use-footer-name']);
  const footer = writer.lines(own) || escapeInline(shared ?? '');
  return { hidden: option('visibility') === 'hidden', title: writer.lines(title), body, footer, notes };
}

/** A formula as it was typed, or a chart's title and figures. Nothing for any other embedded document. */
function objectText(root: XmlElement | undefined, writer: OdfText): { text: string; inline: boolean } | undefined {
  if (root?.name === 'math') {
    return { text: escapeInline(oneLine(textOf(descendants(root, 'annotation')[0] ?? root))), inline: true };
  }
  const chart = child(root, 'body', 'chart', 'chart');
  if (!chart) return undefined;
  const blocks = new Blocks();
  blocks.paragraph(`Chart: ${writer.lines(child(chart, 'title'))}`);
  blocks.table(rowsOf(descendants(chart, 'table-row'), (cell) => writer.lines(cell)));
  return { text: String(blocks), inline: false };
}
