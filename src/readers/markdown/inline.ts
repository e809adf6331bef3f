import { escapeInline, oneLine } from './escape.js';

export interface Emphasis {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly struck?: boolean;
  readonly shift?: 'sup' | 'sub';
}

export interface Span extends Emphasis {
  readonly text: string;
  readonly link?: string;
  /** The text is Markdown already. */
  readonly raw?: boolean;
}

/** From the outside in. Programs split a word into many runs, so neighbours that agree share one pair of marks. */
const WRAPPERS: readonly [keyof Span, (text: string, value: string) => string][] = [
  ['link', link],
  ['struck', (text) => `~~${text}~~`],
  ['bold', (text) => `**${text}**`],
  ['italic', (text) => `*${text}*`],
  ['shift', (text, tag) => `<${tag}>${text}</${tag}>`],
];

export function inline(spans: readonly Span[], depth = 0): string {
  const [key, wrap] = WRAPPERS[depth] ?? ['raw'];
  let markdown = '';
  for (let from = 0, to = 0; from < spans.length; from = to) {
    const value = spans[from]![key] || false;
    while (to < spans.length && (spans[to]![key] || false) === value) to += 1;
    const group = spans.slice(from, to);
    if (wrap) {
      const text = inline(group, depth + 1);
      markdown += value ? text.replace(/\S(?:.*\S)?/g, (line) => wrap(line, String(value))) : text;
    } else {
      const text = group.map((span) => span.text).join('');
      markdown += value ? text : escapeInline(text);
    }
  }
  return markdown;
}

/** Only addresses that mean something outside the document are kept. */
export function link(markdown: string, url: string): string {
  if (!/^(https?|mailto|tel|ftp):/i.test(url)) return markdown;
  if (url.replace(/^mailto:|\/$/g, '') === markdown.replace(/\/$/, '')) return markdown;
  const target = url
    .replace(/[\s<>]/g, encodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  return `[${markdown}](${target})`;
}

export const UNCLEAR_BOX = '[tick box, state unclear]';

/** An image is named by its description, and never linked: whatever shows the Markdown would load it. */
export function imageMark(description: string | null | undefined): string {
  const text = oneLine(description ?? '').replace(/[[\]]/g, '');
  return text && !/\.(png|jpe?g|gif|bmp|tiff?|[ew]mf|svg)$/i.test(text) ? `[Image: ${escapeInline(text)}]` : '';
}

/** Whether there is more than white space and the descriptions of images. */
export function hasText(markdown: string): boolean {
  return /[^\s|-]/.test(markdown.replace(/\[Image: [^\]]*\]/g, ''));
}
