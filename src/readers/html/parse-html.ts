// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- declares a module, so it cannot be imported
/// <reference path="./domino.d.ts" />
import { createDocument } from '@mixmark-io/domino';

const NOT_CONTENT =
  'script, style, template, noscript, iframe, object, embed, svg, canvas, audio, video, select, dialog:not([open])';
const HIDING_STYLE = /(^|;)\s*(display\s*:\s*none|visibility\s*:\s*hidden)/i;

// Readability iterates over these lists, which in domino only have a length.
Object.getPrototypeOf(createDocument('', true).getElementsByTagName('p'))[Symbol.iterator] ??= [][Symbol.iterator];

/**
 * What a reader would see of the page, with absolute links. The tree is domino's, not the browser's: nothing in it can
 * run or load, no policy objects to its styles, and it works in a worker.
 */
export function parseHtml(html: string, url: string | undefined): Document {
  const page = createDocument(html, true);
  removeAll(page, NOT_CONTENT);
  for (const element of all(page, 'body [hidden], body [style]')) {
    const hidden = element.getAttribute('hidden');
    const isHidden = hidden !== null && hidden !== 'until-found';
    if (isHidden || HIDING_STYLE.test(element.getAttribute('style') ?? '')) element.remove();
  }
  const base = absolute(page.querySelector('base[href]')?.getAttribute('href') ?? '', url) ?? url;
  for (const anchor of all(page, 'a[href]')) {
    const href = anchor.getAttribute('href')!.trim();
    // A jump within the page means nothing in a prompt. It stays a `#`, which Readability does not count as a link.
    anchor.setAttribute('href', (!href.startsWith('#') && absolute(href, base)) || '#top');
  }
  return page;
}

export function removeAll(page: Document, selector: string): void {
  for (const element of all(page, selector)) element.remove();
}

export function all(root: ParentNode, selector: string): HTMLElement[] {
  return Array.from(root.querySelectorAll<HTMLElement>(selector));
}

function absolute(href: string, base: string | undefined): string | undefined {
  try {
    return new URL(href, base).href;
  } catch {
    return undefined;
  }
}
