// A constructed style sheet works only in the document that made it. These work also after a move into a frame or window.
import { LitElement, type CSSResult } from 'lit';

export type Styles = Pick<CSSResult, 'cssText' | 'styleSheet'>;

const added = new WeakMap<ShadowRoot, readonly Styles[]>();
const copies = new WeakMap<Document, Map<string, CSSStyleSheet>>();

function sheetIn(owner: Document, styles: Styles): CSSStyleSheet {
  if (owner === document) return styles.styleSheet!;
  const { cssText } = styles;
  const sheets = copies.get(owner) ?? copies.set(owner, new Map()).get(owner)!;
  if (!sheets.has(cssText)) {
    const sheet = new owner.defaultView!.CSSStyleSheet();
    sheet.replaceSync(cssText);
    sheets.set(cssText, sheet);
  }
  return sheets.get(cssText)!;
}

/** Gives a shadow root its element's styles and the added ones, as they are now. */
export function restyle(root: ShadowRoot): void {
  const { ownerDocument, host } = root;
  const { elementStyles = [] } = host.constructor as { elementStyles?: readonly Styles[] };
  const all = [...elementStyles, ...(added.get(root) ?? [])];
  if (ownerDocument.defaultView) root.adoptedStyleSheets = all.map((styles) => sheetIn(ownerDocument, styles));
}

export const hasStyles = (root: ShadowRoot, styles: Styles): boolean => added.get(root)?.includes(styles) ?? false;

/** Adds styles that an element does not have from the start, once, and perhaps in place of others. */
export function addStyles(root: ShadowRoot, styles: Styles, replaced?: Styles): void {
  if (hasStyles(root, styles)) return;
  added.set(root, [...(added.get(root) ?? []).filter((other) => other !== replaced), styles]);
  restyle(root);
}

/** A `LitElement` that keeps its styles in any document. The build puts Material's elements on it too. */
export class PortableElement extends LitElement {
  /** @internal */
  adoptedCallback(): void {
    if (this.shadowRoot) restyle(this.shadowRoot);
    this.requestUpdate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document) return super.createRenderRoot();
    const root = this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    restyle(root);
    return root;
  }
}
