import { Readability } from '@mozilla/readability';
import type { Job, Source } from '../engine/engine.js';
import { escapeInline, oneLine } from '../markdown/escape.js';
import { hasText } from '../markdown/inline.js';
import { ReadFailure } from '../reading.js';
import type { Reading } from '../reading.js';
import { decodeDocument } from '../text/decode-document.js';
import { parseHtml, removeAll } from './parse-html.js';
import { toMarkdown } from './to-markdown.js';

const AROUND_THE_CONTENT =
  'nav, aside, body > header, body > footer, [role=navigation], [role=banner], [role=contentinfo], [role=search]';

/** A fetched page gives its main content. A file gives all of its body, because the user chose it as a whole. */
export async function read({ bytes, charset, url }: Source, job: Job): Promise<Reading> {
  const head = String.fromCharCode(...bytes.subarray(0, 8192)).replace(/<!--.*?-->/gs, '');
  const declared = /<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?\s*([\w-]+)/i.exec(head)?.[1];
  const { text: html, notices } = decodeDocument(bytes, [charset, declared]);

  const page = parseHtml(html, url);
  await job.progress(0.2);
  let title = page.title;
  let content: HTMLElement = page.body;
  if (url) {
    removeAll(page, AROUND_THE_CONTENT);
    const marked = page.querySelector<HTMLElement>('main, [role=main]');
    content = marked?.textContent.trim() ? marked : content;
    const article = findArticle(parseHtml(html, url));
    if (article?.content && !losesTooMuch(article.content, content, content === marked)) {
      content = article.content;
      title = article.title ?? title;
    }
    await job.progress(0.6);
  }

  const body = content ? toMarkdown(content) : '';
  if (!hasText(body)) throw new ReadFailure(url ? 'empty-page' : 'empty');
  const heading = escapeInline(oneLine(title));
  const needsTitle = heading && !/^# /m.test(body) && !body.startsWith(`## ${heading}\n`);
  return { text: needsTitle ? `# ${heading}\n\n${body}` : body, notices };
}

/** Readability, fitted to domino. */
class ArticleFinder extends Readability<HTMLElement> {
  /** The links are absolute already, and domino has no `baseURI`. */
  _fixRelativeUris(): void {}

  /** domino's lists are live, and Readability changes the page while it goes through them. */
  _getAllNodesWithTag(node: Element, tags: string[]): Element[] {
    return Array.from(node.querySelectorAll(tags.join(',')));
  }
}

function findArticle(page: Document): { title?: string | null; content?: HTMLElement | null } | null {
  try {
    return new ArticleFinder(page, { keepClasses: true, serializer: (node) => node as HTMLElement }).parse();
  } catch {
    // The page's whole body is still of use.
    return null;
  }
}

/** Readability looks for prose. From a directory, a price list or a page of links it takes only a corner. */
function losesTooMuch(article: HTMLElement, content: HTMLElement | null, isMarkedAsMain: boolean): boolean {
  const [kept = 0, all = 0] = [article, content].map((node) => oneLine(node?.textContent ?? '').length);
  return kept < 500 ? kept < all : isMarkedAsMain && kept < all / 3;
}
