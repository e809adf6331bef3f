import { unsafeCSS, type CSSResult, type PropertyValues } from 'lit';
import { AssistantElement } from './assistant-element.js';
import { addStyles } from './portable-styles.js';

const MOST_SHEETS = 500;
const sheets = new Map<string, CSSResult>();

function sheetOf(rules: string): CSSResult {
  if (!sheets.has(rules) && sheets.size >= MOST_SHEETS) sheets.clear();
  return sheets.get(rules) ?? sheets.set(rules, unsafeCSS(rules)).get(rules)!;
}

/**
 * An element whose properties style the element itself. They do so through `:host` rules and not inline, so that a
 * plugin's `Class` and `Style`, and a page's own CSS, win over them.
 */
export abstract class HostStyledElement extends AssistantElement {
  #sheet: CSSResult | undefined;

  /** @internal CSS for the present properties. Elements with equal rules share a sheet. */
  protected abstract get hostStyles(): string;

  protected override update(changed: PropertyValues): void {
    const sheet = sheetOf(this.hostStyles);
    addStyles(this.renderRoot as ShadowRoot, sheet, this.#sheet);
    this.#sheet = sheet;
    super.update(changed);
  }
}
