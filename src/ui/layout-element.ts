import { css, html, unsafeCSS, type TemplateResult } from 'lit';
import { selfAndAncestors } from './ancestors.js';
import { keyword } from './keyword.js';
import { HostStyledElement } from './host-styled-element.js';

/** Deeper than this, padding would leave no room for the content. */
const PADDED_DEPTH = 8;

/** The children that share a row's free width: form controls, which alone are enabled or disabled, but for two kinds. A server marks them. */
export const FIELDS = unsafeCSS(
  ':where(:is(:enabled,:disabled,[data-path]):not(button,assistant-button,assistant-switch))',
);

/** A column with the form's gap. The custom properties are for the `d-block` and `d-flex` classes. */
export const layoutStyles = css`
  :host {
    --_block: flex;
    --_flow: column;
    --_grow: 0;
    display: flex;
    flex-direction: var(--_flow);
    gap: 16px;
  }

  slot {
    --_block: initial;
  }

  ::slotted(${FIELDS}) {
    flex-grow: var(--_grow);
  }
`;

const AS_CONTAINER =
  ':host{display:block;container-type:inline-size}slot{display:flex;width:100%;height:100%;' +
  'flex-flow:inherit;gap:inherit;align-items:inherit;justify-content:inherit}';

/** An element that arranges its children. */
export abstract class LayoutElement extends HostStyledElement {
  #depth = 0;
  #isOutermost = false;

  override connectedCallback(): void {
    super.connectedCallback();
    const outer = this.#findOuter();
    this.#depth = outer instanceof LayoutElement ? outer.#depth + 1 : 0;
    this.#isOutermost = !outer;
    this.requestUpdate();
  }

  /** @internal The usual padding, in px. */
  protected get inset(): number {
    return this.#depth < PADDED_DEPTH ? 16 : 0;
  }

  /**
   * @internal The selector of the box that holds the children. An element cannot query its own width, so the outermost
   * layout outside a form is the query container and leaves the arranging to its slot.
   */
  protected get box(): string {
    return this.#isOutermost ? 'slot' : ':host';
  }

  /** @internal The rules of this kind of layout. */
  protected abstract get arrangement(): string;

  /** @internal */
  protected get hostStyles(): string {
    return (this.#isOutermost ? AS_CONTAINER : '') + this.arrangement;
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  #findOuter(): Element | undefined {
    for (const element of selfAndAncestors(this)) {
      if (element !== this && (element instanceof LayoutElement || element.localName === 'assistant-form'))
        return element;
    }
    return undefined;
  }
}

/** MudBlazor's name for an alignment, a justification or a way to wrap, as a CSS keyword. */
export function flexKeyword(name: string, fallback: string): string {
  return (keyword(name) || fallback).replace(/^(flex|space|wrap)(?=.)/, '$1-').replace(/^(start|end)$/, 'flex-$1');
}
