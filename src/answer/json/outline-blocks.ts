import type { Block } from '../markdown/tree.js';
import type { Outline } from './outline.js';

/** An outline as a document, for the clipboard and for Word. */
export function outlineBlocks(outline: Outline, level = 1): Block[] {
  if (typeof outline === 'string') return [{ type: 'paragraph', content: [outline] }];
  if ('items' in outline)
    return [{ type: 'list', items: outline.items.map((item) => ({ blocks: outlineBlocks(item, level) })) }];
  if ('columns' in outline) {
    const cells = (row: readonly string[]): string[][] => row.map((text) => [text]);
    return [{ type: 'table', align: [], head: cells(outline.columns), rows: outline.rows.map(cells) }];
  }
  // After a heading, a plain value would seem to belong under it, so it gets one too.
  const firstHeading = outline.fields.findIndex(([, value]) => typeof value !== 'string');
  return outline.fields.flatMap(([label, value], index): Block[] =>
    typeof value === 'string' && (firstHeading < 0 || index < firstHeading)
      ? [{ type: 'paragraph', content: [{ type: 'strong', content: [`${label}:`] }, ` ${value}`] }]
      : [{ type: 'heading', level: Math.min(level, 6), content: [label] }, ...outlineBlocks(value, level + 1)],
  );
}
