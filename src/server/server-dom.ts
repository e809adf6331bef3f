// Lit's own stand-in for the DOM has no tree. This adds what our elements use of one, up to their first render.
import { customElements, HTMLElement, MutationObserver } from '@lit-labs/ssr-dom-shim';
import { WORK_EVENT, type WorkEvent } from '../ui/work.js';
import { ServerStyle } from './server-style.js';

/** What elements are waiting for, such as a view or a language. They draw themselves otherwise once it has come. */
export const downloads = new Set<Promise<unknown>>();

export function noteDownload(download: Promise<unknown>): void {
  const forget = (): void => void downloads.delete(done);
  const done = download.then(forget, forget);
  downloads.add(done);
}

const nothing = (): void => {};

const serverDocument = {
  // A hidden page waits for no frame.
  hidden: true,
  baseURI: 'http://localhost/',
  addEventListener: nothing,
  removeEventListener: nothing,
  createComment: nothing,
  createTreeWalker: nothing,
  createElement(tag: string): ServerElement {
    const Type = (customElements.get(tag) ?? ServerElement) as typeof ServerElement;
    return Object.defineProperty(new Type(), 'localName', { value: tag });
  },
};

/** The members of an element that stay as Lit has them. */
interface Shim extends Pick<Element, 'attributes' | 'getAttribute' | 'setAttribute' | 'localName'> {
  attachShadow(init: ShadowRootInit): ShadowRoot;
}

export class ServerElement extends (HTMLElement as unknown as new () => Shim) {
  readonly children: ServerElement[] = [];
  readonly style = new ServerStyle();
  readonly ownerDocument = serverDocument;
  parentElement: ServerElement | null = null;
  isConnected = false;

  get classList(): Pick<DOMTokenList, 'add'> {
    return { add: (name) => this.setAttribute('class', `${this.getAttribute('class') ?? ''} ${name}`.trim()) };
  }

  set id(id: string) {
    this.setAttribute('id', id);
  }

  get hidden(): boolean {
    return this.getAttribute('hidden') !== null;
  }

  get firstElementChild(): ServerElement | null {
    return this.children[0] ?? null;
  }

  get lastElementChild(): ServerElement | null {
    return this.children.at(-1) ?? null;
  }

  appendChild(child: ServerElement, at = this.children.length): ServerElement {
    child.parentElement = this;
    this.children.splice(at, 0, child);
    return child;
  }

  append(child: ServerElement): void {
    this.appendChild(child);
  }

  prepend(child: ServerElement): void {
    this.appendChild(child, 0);
  }

  after(sibling: ServerElement): void {
    this.parentElement!.appendChild(sibling, this.parentElement!.children.lastIndexOf(this) + 1);
  }

  override attachShadow(init: ShadowRootInit): ShadowRoot {
    const members = { ownerDocument: serverDocument, querySelector: () => null, querySelectorAll: () => [] };
    return Object.assign(super.attachShadow(init), members);
  }

  /** Only to find where to listen, and a server has no events. */
  matches(): boolean {
    return false;
  }

  dispatchEvent(event: Event): boolean {
    if (event.type === WORK_EVENT) noteDownload((event as WorkEvent).detail.work);
    return true;
  }
}

export function installGlobals(): void {
  const globals = {
    customElements,
    MutationObserver,
    HTMLElement: ServerElement,
    document: serverDocument,
    addEventListener: nothing,
    removeEventListener: nothing,
    innerHeight: 1000,
    // What is written for an old browser also suits a new one.
    CSS: { supports: () => false },
    CSSStyleSheet: class {
      insertRule = nothing;
    },
    // Newer versions of Node have these, and one request must leave nothing for the next.
    localStorage: undefined,
    sessionStorage: undefined,
  };
  for (const [name, value] of Object.entries(globals)) Object.defineProperty(globalThis, name, { value });
}
