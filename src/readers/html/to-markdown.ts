import TurndownService from 'turndown';
import { escapeInline, escapeLineStarts, oneLine } from '../markdown/escape.js';
import { imageMark, link } from '../markdown/inline.js';
import { bulletInCell, table } from '../markdown/table.js';
import type { Row } from '../markdown/table.js';
import { listNumber } from '../office/list-label.js';
import { checkSize } from '../size-limit.js';

const MAX_SPAN = 1000;
/** A longer cell with headings or tables in it is a part of the page. */
const LONGEST_DATA_CELL = 1000;

const block = (markdown: string): string => `\n\n${markdown}\n\n`;
const childrenOf = (parent: Element, names: RegExp): HTMLElement[] =>
  Array.from(parent.children as Iterable<HTMLElement>).filter((child) => names.test(child.nodeName));

const service = new TurndownService({
  headingStyle: 'atx',
  bulletListMarker: '-',
  emDelimiter: '*',
  hr: '---',
  br: '',
});
service.escape = (text) => escapeLineStarts(escapeInline(text));

const RULES: Record<string, (content: string, node: HTMLElement) => string> = {
  'h1 h2 h3 h4 h5 h6': (content, { nodeName }) =>
    content.trim() && block(`${'#'.repeat(Number(nodeName[1]))} ${oneLine(content)}`),
  a(content, node) {
    const href = node.getAttribute('href') ?? '';
    // The sign beside a heading that links to it.
    if (!content.trim() || (href.startsWith('#') && /^\\?[#¶§]$/.test(content))) return '';
    // A link around a whole teaser goes on its first line.
    return content.replace(/^(\s*(?:#+ |- )?)(.*\S)/, (_, start, line) => start + link(line, href));
  },
  img: (_, node) => imageMark(node.getAttribute('alt')),
  'del s strike': (content, { parentElement }) =>
    content.trim() && (parentElement?.closest('del, s, strike') ? content : `~~${content}~~`),
  'sup sub': (content, { localName }) => content.trim() && `<${localName}>${content}</${localName}>`,
  li(content, node) {
    const marker = markerOf(node, content);
    return `${marker}${content.trim().replace(/\n(?=.)/g, `\n${' '.repeat(marker.indexOf(' ') + 1)}`)}\n`;
  },
  pre(_, node) {
    for (const lineBreak of Array.from(node.querySelectorAll('br'))) lineBreak.replaceWith('\n');
    const code = node.textContent.trimEnd();
    const classes = `${node.className} ${node.firstElementChild?.className}`;
    const fence = (code.match(/`{3,}/g) ?? []).reduce((longest, run) => (run >= longest ? `${run}\`` : longest), '```');
    return block(`${fence}${/\blang(?:uage)?-(\w+)/.exec(classes)?.[1] ?? ''}\n${code}\n${fence}`);
  },
  // Cells are set aside for their table's rule. Joined as they come, a long table would take quadratic time.
  'td th caption'(content, node) {
    cellContents.set(node, content.trim());
    const owner = node.nodeName === 'CAPTION' ? node.parentNode : node.parentNode?.parentNode?.parentNode;
    // Readability may have taken the cell out of its table.
    return owner?.nodeName === 'TABLE' && /^(TR|TABLE)$/.test(node.parentNode!.nodeName) ? '' : block(content);
  },
  table: (_, node) => block(tableOf(node)),
};
const cellContents = new WeakMap<Element, string>();
const itemNumbers = new WeakMap<Element, number>();

for (const [tags, replacement] of Object.entries(RULES)) {
  service.addRule(tags, { filter: tags.split(' ') as TurndownService.TagName[], replacement });
}

function markerOf(item: HTMLElement, content: string): string {
  const list = item.parentNode as HTMLElement;
  if (list.nodeName !== 'OL') return `${item.closest('td, th') ? bulletInCell(content) : '-'} `;
  if (!itemNumbers.has(item)) {
    const items = childrenOf(list, /^LI$/);
    const step = list.hasAttribute('reversed') ? -1 : 1;
    const stated = (node: Element, name: string): number | undefined =>
      /\d/.test(node.getAttribute(name) ?? '') ? parseInt(node.getAttribute(name)!) : undefined;
    let number = (stated(list, 'start') ?? (step < 0 ? items.length : 1)) - step;
    for (const each of items) itemNumbers.set(each, (number = stated(each, 'value') ?? number + step));
  }
  // A text refers to its items as they are shown: "see (b)".
  const type = list.getAttribute('type') ?? '';
  return /^[ai]$/i.test(type) ? `- ${listNumber(itemNumbers.get(item)!, type)}. ` : `${itemNumbers.get(item)}. `;
}

function tableOf(node: HTMLElement): string {
  const contentOf = (cell: Element): string => cellContents.get(cell) ?? '';
  const sections = [/^THEAD$/, /^TBODY$/, /^TFOOT$/]
    .flatMap((name) => childrenOf(node, name))
    .map((section) => childrenOf(section, /^TR$/).map((row) => childrenOf(row, /^T[DH]$/)));
  const cells = sections.flat();
  const caption = childrenOf(node, /^CAPTION$/).map(contentOf);
  const fullRows = cells.filter((row) => row.length > 1).length;
  const hasHead = cells.some((row) => row.some((cell) => cell.nodeName === 'TH'));
  const holdsSections = (cell: Element): boolean =>
    (fullRows < 2 || contentOf(cell).length > LONGEST_DATA_CELL) && !!cell.querySelector('table, h1, h2, h3, pre');
  const laysOutThePage =
    !fullRows ||
    (node.getAttribute('role') === 'presentation' && fullRows < 2) ||
    (!hasHead && cells.some((row) => row.length > 1 && row.some(holdsSections)));
  if (laysOutThePage) return [...caption, ...cells.flat().map(contentOf)].filter(Boolean).join('\n\n');
  // A cell across the whole table may hold a part of the page; the rows around it are data all the same.
  const blocks = [...caption];
  let rows: Row[] = [];
  sections
    .flatMap((section) => spreadCells(section, contentOf))
    .forEach((row, index) => {
      const [only, second] = cells[index]!;
      if (only && !second && !hasHead && holdsSections(only)) {
        blocks.push(table(rows), contentOf(only));
        rows = [];
      } else rows.push(row);
    });
  return [...blocks, table(rows)].filter(Boolean).join('\n\n');
}

/** A cell that spans rows belongs to each of them. */
function spreadCells(cells: readonly HTMLElement[][], contentOf: (cell: Element) => string): Row[] {
  const rows = cells.map((): Row => []);
  const span = (cell: Element, name: string): number =>
    Math.min(Math.max(parseInt(cell.getAttribute(name) ?? '') || 1, 1), MAX_SPAN);
  let size = 0;
  cells.forEach((row, top) => {
    let column = 0;
    for (const cell of row) {
      while (rows[top]![column] !== undefined) column += 1;
      const end = column + span(cell, 'colspan');
      const bottom = cell.getAttribute('rowspan') === '0' ? undefined : top + span(cell, 'rowspan');
      for (const covered of rows.slice(top, bottom)) {
        for (let index = column; index < end; index += 1) covered[index] = index > column ? '' : contentOf(cell);
        checkSize((size += 3 * (end - column)));
      }
    }
  });
  return rows;
}

export function toMarkdown(content: HTMLElement): string {
  return service.turndown(content).trim();
}
