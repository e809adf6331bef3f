// A constructed style sheet works only in the document that made it. These work also after a move into a frame or window.
import { LitElement, type CSSResult } from 'lit';

export type Styles = Pick<CSSResult, 'cssText' | 'styleSheet'>;

const added = new WeakMap<ShadowRoot, readonly Styles[]>();
const ownSheets = new WeakSet<CSSStyleSheet>();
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

/** Gives a shadow root its element's styles and the added ones, as they are now. A host's own sheets stay last. */
export function restyle(root: ShadowRoot): void {
  const { ownerDocument, host } = root;
  if (!ownerDocument.defaultView) return;
  const { elementStyles = [] } = host.constructor as { elementStyles?: readonly Styles[] };
  const sheets = [...elementStyles, ...stylesOf(root)].map((styles) => sheetIn(ownerDocument, styles));
  for (const sheet of sheets) ownSheets.add(sheet);
  root.adoptedStyleSheets = [...sheets, ...root.adoptedStyleSheets.filter((sheet) => !ownSheets.has(sheet))];
}

/** Those that were added. */
export const stylesOf = (root: ShadowRoot): readonly Styles[] => added.get(root) ?? [];

export const hasStyles = (root: ShadowRoot, styles: Styles): boolean => stylesOf(root).includes(styles);

/** Adds styles that an element does not have from the start, once, and perhaps in place of others. */
export function addStyles(root: ShadowRoot, styles: Styles, replaced?: Styles): void {
  if (hasStyles(root, styles)) return;
  added.set(root, [...stylesOf(root).filter((other) => other !== replaced), styles]);
  restyle(root);
}

/** A `LitElement` that keeps its styles in any document. The build puts Material's elements on it too. */
export class PortableElement extends LitElement {
  /** @internal */
  adoptedCallback(): void {
    if (this.shadowRoot && !this.#isRendered) restyle(this.shadowRoot);
    this.requestUpdate();
  }

  /** A server has rendered it. It stays as it is, until the element around it draws another. */
  get #isRendered(): boolean {
    return this.hasAttribute('defer-hydration') && Boolean(this.shadowRoot?.firstChild) && !this.hasUpdated;
  }

  protected override shouldUpdate(): boolean {
    return !this.#isRendered;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.#isRendered) return this.shadowRoot!;
    // Lit draws before the root's first node. A server's HTML will go, so it must not be that node.
    if (this.shadowRoot?.firstChild) this.shadowRoot.prepend('');
    if (this.ownerDocument === document) return super.createRenderRoot();
    const root = this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    restyle(root);
    return root;
  }
}
