// HTML for the clipboard. Chromium checks it against the page's policy, which may forbid styles, so it has only the old
// attributes that Word and Outlook know. Ordinary text takes the font of the document that it is pasted into.
import { directionOf } from '../markdown/direction.js';
import { parseMarkdown, type MarkdownOptions } from '../markdown/parse.js';
import { isLinkable, type Block, type Inline, type List, type Table } from '../markdown/tree.js';

/** Word takes `<del>` for a tracked change. */
const TAGS = { strong: 'strong', em: 'em', del: 's', sup: 'sup' };

export function markdownToHtml(markdown: string, options?: MarkdownOptions): string {
  return blocksToHtml(parseMarkdown(markdown, options));
}

/** Keeps every space and line break. */
export function textToHtml(text: string): string {
  return blocksToHtml([{ type: 'verbatim', text }]);
}

export function blocksToHtml(blocks: readonly Block[]): string {
  return blocks.map(blockToHtml).join('');
}

function blockToHtml(block: Block): string {
  switch (block.type) {
    case 'paragraph':
      return `<p${dirOf([block])}>${inlinesToHtml(block.content)}</p>`;
    case 'heading':
      return `<h${block.level}${dirOf([block])}>${inlinesToHtml(block.content)}</h${block.level}>`;
    case 'quote':
      return `<blockquote${dirOf([block])}>${blocksToHtml(block.blocks)}</blockquote>`;
    case 'list':
      return listToHtml(block);
    case 'table':
      return tableToHtml(block);
    case 'code': {
      const caption = block.caption ? `<p dir="ltr"><small>${escape(block.caption)}</small></p>` : '';
      // The first line break after `<pre>` does not count.
      return `${caption}<pre dir="ltr">\n${escape(block.text)}</pre>`;
    }
    case 'verbatim':
      return `<p${dirOf([block])}>${block.text
        .split(/\r\n?|\n/)
        .map(keepSpaces)
        .join('<br>')}</p>`;
    case 'rule':
      return '<hr>';
  }
}

/** Word ignores an item's `value`, so a number out of turn begins a new list. */
function listToHtml(list: List): string {
  const tag = list.start === undefined ? 'ul' : 'ol';
  const dir = dirOf([list]);
  const open = (start: number | undefined): string => `<${tag}${dir}${start === undefined ? '' : ` start="${start}"`}>`;
  const items = list.items.map(({ blocks, number, isChecked }) => {
    const box = isChecked === undefined ? '' : isChecked ? '☑ ' : '☐ ';
    const content = blocks.map((block, index) =>
      index === 0 && block.type === 'paragraph' ? inlinesToHtml(block.content) : blockToHtml(block),
    );
    return `${number === undefined ? '' : `</${tag}>${open(number)}`}<li${dirOf(blocks)}>${box}${content.join('')}</li>`;
  });
  return `${open(list.start)}${items.join('')}</${tag}>`;
}

function tableToHtml(table: Table): string {
  const row = (tag: string, cells: Table['head']): string => {
    const html = cells.map((cell, column) => {
      const align = table.align[column] ?? (directionOf(cell) === 'rtl' ? 'right' : tag === 'th' && 'left');
      return `<${tag}${dirOf(cell)}${align ? ` align="${align}"` : ''} valign="top">${inlinesToHtml(cell)}</${tag}>`;
    });
    return `<tr>${html.join('')}</tr>`;
  };
  const [head, body] = [row('th', table.head), table.rows.map((cells) => row('td', cells)).join('')];
  return `<table${dirOf([table])} border="1" cellspacing="0" cellpadding="4"><thead>${head}</thead><tbody>${body}</tbody></table>`;
}

function inlinesToHtml(inlines: readonly Inline[]): string {
  const isDisplayed = (inline: Inline): boolean => typeof inline === 'object' && 'tex' in inline && inline.isDisplay;
  const beginsLine = (index: number): boolean => index > 0 && inlines.slice(index - 1, index + 1).some(isDisplayed);
  return inlines.map((inline, index) => (beginsLine(index) ? '<br>' : '') + inlineToHtml(inline)).join('');
}

function inlineToHtml(inline: Inline): string {
  if (typeof inline === 'string') return escape(inline).replaceAll('\n', '<br>');
  switch (inline.type) {
    case 'code':
      return `<code dir="ltr">${keepSpaces(inline.text)}</code>`;
    case 'formula':
      // Mail programs drop MathML, or run its figures together.
      return `<span dir="ltr">${escape(inline.source)}</span>`;
    case 'link': {
      const content = inlinesToHtml(inline.content);
      return isLinkable(inline.href) ? `<a href="${escape(inline.href)}">${content}</a>` : content;
    }
    default:
      return `<${TAGS[inline.type]}>${inlinesToHtml(inline.content)}</${TAGS[inline.type]}>`;
  }
}

function dirOf(nodes: readonly (Block | Inline)[]): string {
  const direction = directionOf(nodes);
  return direction ? ` dir="${direction}"` : '';
}

/** Outside `<pre>`, HTML drops a space at the start of a line or after another, and has no tabs. */
function keepSpaces(line: string): string {
  return escape(line)
    .replace(/(?<=^| ) /g, '&nbsp;')
    .replaceAll('\t', '&emsp;');
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
