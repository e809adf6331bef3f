import type { PropertyValues } from 'lit';
import { AssistantElement } from './assistant-element.js';

const MOST_SHEETS = 500;
const sheets = new Map<string, CSSStyleSheet>();

function sheetOf(rules: string): CSSStyleSheet {
  let sheet = sheets.get(rules);
  if (!sheet) {
    if (sheets.size >= MOST_SHEETS) sheets.clear();
    sheets.set(rules, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(rules);
  }
  return sheet;
}

/**
 * An element whose properties style the element itself. They do so through `:host` rules and not inline, so that a
 * plugin's `Class` and `Style`, and a page's own CSS, win over them.
 */
export abstract class HostStyledElement extends AssistantElement {
  #sheet: CSSStyleSheet | undefined;

  /** @internal CSS for the present properties. Elements with equal rules share a sheet. */
  protected abstract get hostStyles(): string;

  protected override update(changed: PropertyValues): void {
    const root = this.renderRoot as ShadowRoot;
    const sheet = sheetOf(this.hostStyles);
    if (sheet !== this.#sheet) {
      root.adoptedStyleSheets = [...root.adoptedStyleSheets.filter((other) => other !== this.#sheet), sheet];
      this.#sheet = sheet;
    }
    super.update(changed);
  }
}
