import TurndownService from 'turndown';
import { escapeInline, escapeLineStarts, oneLine } from '../markdown/escape.js';
import { imageMark, link } from '../markdown/inline.js';
import { table } from '../markdown/table.js';
import type { Row } from '../markdown/table.js';

const MAX_SPAN = 1000;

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
  'del s strike': (content) => content.trim() && `~~${content}~~`,
  'sup sub': (content, { localName }) => content.trim() && `<${localName}>${content}</${localName}>`,
  input: (_, node) => (node.getAttribute('type') !== 'checkbox' ? '' : node.hasAttribute('checked') ? '[x] ' : '[ ] '),
  li(content, node) {
    const list = node.parentNode as HTMLElement;
    const isNumbered = list.nodeName === 'OL';
    const number = isNumbered ? Number(list.getAttribute('start') ?? 1) + childrenOf(list, /^LI$/).indexOf(node) : 0;
    const marker = isNumbered ? `${node.getAttribute('value') ?? number}. ` : '- ';
    return `${marker}${content.trim().replace(/\n(?=.)/g, `\n${' '.repeat(marker.length)}`)}\n`;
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

for (const [tags, replacement] of Object.entries(RULES)) {
  service.addRule(tags, { filter: tags.split(' ') as TurndownService.TagName[], replacement });
}

function tableOf(node: HTMLElement): string {
  const contentOf = (cell: Element): string => cellContents.get(cell) ?? '';
  const cells = childrenOf(node, /^T(HEAD|BODY|FOOT)$/)
    .flatMap((section) => childrenOf(section, /^TR$/))
    .map((row) => childrenOf(row, /^T[DH]$/));
  const caption = childrenOf(node, /^CAPTION$/).map(contentOf);
  const laysOutThePage =
    node.getAttribute('role') === 'presentation' ||
    cells.every((row) => row.length < 2) ||
    (!node.querySelector('th') && node.querySelector('table, h1, h2, h3, pre'));
  if (laysOutThePage) return [...caption, ...cells.flat().map(contentOf)].filter(Boolean).join('\n\n');

  const rows = cells.map((): Row => []);
  const span = (cell: Element, name: string): number => Math.min(Number(cell.getAttribute(name)) || 1, MAX_SPAN);
  cells.forEach((row, top) => {
    let column = 0;
    for (const cell of row) {
      while (rows[top]![column] !== undefined) column += 1;
      const end = column + span(cell, 'colspan');
      for (const covered of rows.slice(top, top + span(cell, 'rowspan'))) {
        for (let index = column; index < end; index += 1) covered[index] = '';
      }
      rows[top]![column] = contentOf(cell);
    }
  });
  return [...caption, table(rows)].join('\n\n');
}

export function toMarkdown(content: HTMLElement): string {
  return service.turndown(content).trim();
}
