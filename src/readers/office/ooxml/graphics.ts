import { Blocks } from '../../markdown/blocks.js';
import { escapeInline } from '../../markdown/escape.js';
import type { Row } from '../../markdown/table.js';
import type { OfficePackage } from '../package.js';
import { child, descendants, elements, textOf } from '../xml.js';
import type { XmlElement } from '../xml.js';
import { formatNumber } from '../sheet/cell-format.js';
import type { Relations } from './relations.js';

/** The text of a part's charts and SmartArt diagrams, which lie in parts of their own, by path. */
export async function readGraphics(zip: OfficePackage, relations: Relations): Promise<Map<string | undefined, string>> {
  const graphics = new Map<string | undefined, string>();
  for (const path of relations.paths('chart')) graphics.set(path, chart(await zip.optional(path)));
  for (const path of relations.paths('diagramData')) graphics.set(path, diagram(await zip.optional(path)));
  return graphics;
}

/** The id by which a drawing refers to its chart or diagram. */
export function graphicId(drawing: XmlElement): string | undefined {
  const [data] = descendants(drawing, 'graphicData');
  return child(data, 'chart')?.attributes[':id'] ?? child(data, 'relIds')?.attributes.dm;
}

/** A shape's paragraphs, without their formatting. */
export function plainText(body: XmlElement | undefined): string {
  const lines = descendants(body, 'p').map((paragraph) =>
    elements(paragraph).map((run) => (run.name === 'br' ? '\n' : textOf(child(run, 't')))),
  );
  return escapeInline(lines.map((runs) => runs.join('')).join('\n')).trim();
}

function diagram(data: XmlElement | undefined): string {
  const blocks = new Blocks();
  for (const point of descendants(data, 'pt')) blocks.item(0, '', plainText(point));
  return String(blocks);
}

/** The figures that the chart shows, with a column for each series. */
function chart(space: XmlElement | undefined): string {
  const rows: Row[] = [[]];
  let column = 0;
  let lastLabels = '';
  for (const series of descendants(space, 'ser')) {
    const labels = points(child(series, 'cat') ?? child(series, 'xVal'));
    const write = ([index, text]: [number, string]): void => void ((rows[index + 1] ??= [])[column] = text);
    if (String(labels) !== lastLabels) {
      labels.forEach(write);
      column += 1;
    }
    lastLabels = String(labels);
    rows[0]![column] = escapeInline(descendants(child(series, 'tx'), 'v').map(textOf).join(' ')) || 'Value';
    points(child(series, 'val') ?? child(series, 'yVal')).forEach(write);
    column += 1;
  }
  const blocks = new Blocks();
  const title = plainText(child(space, 'chart', 'title'));
  blocks.paragraph(title ? `Chart: ${title}` : 'Chart:');
  blocks.table(Object.values(rows));
  return String(blocks);
}

function points(source: XmlElement | undefined): [number, string][] {
  const format = textOf(descendants(source, 'formatCode')[0]);
  return descendants(descendants(source, 'lvl')[0] ?? source, 'pt').map((point) => {
    const value = textOf(child(point, 'v'));
    return [Number(point.attributes.idx) || 0, escapeInline(format ? formatNumber(value, format, false) : value)];
  });
}
