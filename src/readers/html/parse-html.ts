// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- declares a module, so it cannot be imported
/// <reference path="./domino.d.ts" />
import { createDocument } from '@mixmark-io/domino';
import { writeOutControls } from './controls.js';
import { formulaText } from './mathml.js';
import { applyTextStyles } from './styled-text.js';

const NOT_CONTENT =
  'script, style, template, noscript, iframe, object, embed, svg, canvas, audio, video, datalist, dialog:not([open])';
const HIDING_STYLE = /(^|;)\s*(display\s*:\s*none|visibility\s*:\s*hidden)/i;

// Readability iterates over these lists, which in domino only have a length.
Object.getPrototypeOf(createDocument('', true).getElementsByTagName('p'))[Symbol.iterator] ??= [][Symbol.iterator];

/**
 * What a reader would see of the page, with absolute links. The tree is domino's, not the browser's: nothing in it can
 * run or load, no policy objects to its styles, and it works in a worker.
 */
export function parseHtml(html: string, url: string | undefined): Document {
  const page = createDocument(html, true);
  for (const element of all(page, 'body [hidden], body [style]')) {
    // A page hides a tick box to draw a prettier one.
    if (element.matches('input[type=checkbox], input[type=radio]')) continue;
    const hidden = element.getAttribute('hidden');
    const isHidden = hidden !== null && hidden !== 'until-found';
    if (isHidden || HIDING_STYLE.test(element.getAttribute('style') ?? '')) element.remove();
  }
  // An address in angle brackets parses as a tag, which domino then refuses to copy.
  for (const element of all(page, 'body *')) {
    if (!/^[a-z][\w.-]*(:[a-z][\w.-]*)?$/i.test(element.localName))
      element.replaceWith(...Array.from(element.childNodes));
  }
  applyTextStyles(page);
  writeOutControls(page);
  writeOutFormulas(page);
  removeAll(page, NOT_CONTENT);
  const base = absolute(page.querySelector('base[href]')?.getAttribute('href') ?? '', url) ?? url;
  for (const anchor of all(page, 'a[href]')) {
    const href = anchor.getAttribute('href')!.trim();
    // A jump within the page means nothing in a prompt. It stays a `#`, which Readability does not count as a link.
    anchor.setAttribute('href', (!href.startsWith('#') && absolute(href, base)) || '#top');
  }
  return page;
}

function writeOutFormulas(page: Document): void {
  // KaTeX and MathJax draw a formula a second time, as loose letters.
  removeAll(page, '.katex-mathml + .katex-html, mjx-math');
  for (const formula of all(page, 'math')) formula.replaceWith(formulaText(formula));
  for (const source of all(page, 'script[type^="math/tex"]')) source.replaceWith(`$${source.textContent}$`);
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
