// HTML for the clipboard. Word and Outlook drop style sheets and know little CSS, so each element has plain styles of
// its own. No font or colour is set for ordinary text, which then takes those of the document that it is pasted into.
import { directionOf } from '../markdown/direction.js';
import { parseMarkdown, type MarkdownOptions } from '../markdown/parse.js';
import { isLinkable, type Block, type Inline, type List, type Table } from '../markdown/tree.js';

const MONOSPACE = "font-family:Consolas,'Courier New',monospace";
const CELL = 'border:1px solid #999999;padding:3pt 6pt;vertical-align:top';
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
      const caption = block.caption
        ? `<p dir="ltr" style="margin-bottom:0;font-size:8pt">${escape(block.caption)}</p>`
        : '';
      // The first line break after `<pre>` does not count.
      return `${caption}<pre dir="ltr" style="${MONOSPACE};font-size:10pt">\n${escape(block.text)}</pre>`;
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
      return `<${tag}${dirOf(cell)}${align ? ` align="${align}"` : ''} style="${CELL}">${inlinesToHtml(cell)}</${tag}>`;
    });
    return `<tr>${html.join('')}</tr>`;
  };
  const [head, body] = [row('th', table.head), table.rows.map((cells) => row('td', cells)).join('')];
  return `<table${dirOf([table])} border="1" cellspacing="0" cellpadding="4" style="border-collapse:collapse"><thead>${head}</thead><tbody>${body}</tbody></table>`;
}

function inlinesToHtml(inlines: readonly Inline[]): string {
  return inlines.map(inlineToHtml).join('');
}

function inlineToHtml(inline: Inline): string {
  if (typeof inline === 'string') return escape(inline).replaceAll('\n', '<br>');
  switch (inline.type) {
    case 'code':
      return `<code dir="ltr" style="${MONOSPACE}">${keepSpaces(inline.text)}</code>`;
    case 'formula':
      // Mail programs drop MathML, or run its figures together.
      return `<span dir="ltr"${inline.isDisplay ? ' style="display:block"' : ''}>${escape(inline.source)}</span>`;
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

/** Word knows no `white-space`. It keeps spaces and tabs in the form in which it writes them itself. */
function keepSpaces(line: string): string {
  return escape(line).replace(/\t+|^ +| {2,}/g, (run) => {
    const style = run[0] === '\t' ? `mso-tab-count:${run.length}` : 'mso-spacerun:yes';
    return `<span style="white-space:pre-wrap;${style}">${run}</span>`;
  });
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
