import type { ReactiveController, ReactiveElement } from 'lit';
import { drawnElements } from './drawn-elements.js';

/** Some traps move the focus a moment after the key. */
const TRAP_DELAY_MS = 500;

const hosts = new WeakSet<Element>();

function isTabStop(element: Element): element is HTMLElement {
  const { tabIndex, shadowRoot } = element as HTMLElement;
  if (tabIndex < 0 || shadowRoot?.delegatesFocus || element.matches(':disabled, a:not([href])')) return false;
  return element.checkVisibility({ visibilityProperty: true });
}

/** Fluent's focus manager, Tabster, announces where it is about to move the focus. */
type TabsterMove = CustomEvent<{ next: Element | null; relatedEvent?: KeyboardEvent }>;

const precedes = (a: Node, b: Node): boolean =>
  Boolean(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);

/** On the way from `start` to `end`, which goes round at the end of a dialog. */
const liesBetween = (start: Node, node: Node, end: Node): boolean =>
  precedes(start, end) ? precedes(start, node) && precedes(node, end) : precedes(start, node) || precedes(node, end);

/**
 * Lets a host's focus trap find an element's controls. Most traps look for stops in the light DOM only, so the element
 * passes for one during a press of Tab. It never is one when the browser moves the focus, so it adds no stop.
 */
export class FocusTrapController implements ReactiveController {
  readonly #host: ReactiveElement;
  #connection: AbortController | undefined;
  /** The press during which the element passes for a stop. */
  #press: AbortController | undefined;
  #shiftTabAt = -Infinity;

  constructor(host: ReactiveElement) {
    this.#host = host;
    hosts.add(host);
    host.addController(this);
    host.focus = (options) => {
      this.#press?.abort();
      // A page that has made the element focusable means the element itself.
      if (host.hasAttribute('tabindex')) HTMLElement.prototype.focus.call(host, options);
      else this.#edge(performance.now() - this.#shiftTabAt < TRAP_DELAY_MS)?.focus(options);
    };
  }

  hostConnected(): void {
    // A portal stands in for the tags inside it. Each would take the focus from the other.
    if (hosts.has((this.#host.getRootNode() as ShadowRoot).host)) return;
    const { signal } = (this.#connection = new AbortController());
    const view = this.#host.ownerDocument.defaultView;
    view?.addEventListener('keydown', this.#onKeyDown, { signal, capture: true });
    view?.addEventListener('tabster:movefocus', (event) => this.#onTabsterMove(event as TabsterMove), { signal });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  get #holdsFocus(): boolean {
    return Boolean(this.#host.shadowRoot?.activeElement);
  }

  #edge(backward: boolean): HTMLElement | undefined {
    for (const element of drawnElements(this.#host, { backward })) if (isTabStop(element)) return element;
    return undefined;
  }

  /** Tabster may hear the key first, and takes the focus past all that it cannot see. */
  #onTabsterMove(event: TabsterMove): void {
    const [host, { next, relatedEvent: key }] = [this.#host, event.detail];
    if (key?.key !== 'Tab' || event.defaultPrevented) return;
    if (this.#holdsFocus) return void (this.#edge(!key.shiftKey)?.matches(':focus') || event.preventDefault());
    const [from, entry] = [key.target as Element, this.#edge(key.shiftKey)];
    if (!entry || !next || !host.closest('[aria-modal=true]')?.contains(from)) return;
    if (!(key.shiftKey ? liesBetween(next, host, from) : liesBetween(from, host, next))) return;
    event.preventDefault();
    key.preventDefault();
    entry.focus();
  }

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const host = this.#host;
    this.#press?.abort();
    this.#shiftTabAt = event.key === 'Tab' && event.shiftKey ? performance.now() : -Infinity;
    if (event.key !== 'Tab' || host.hasAttribute('tabindex')) return;
    // From within, a trap would take any control for the element's last, and so skip the rest.
    const exit = this.#edge(!event.shiftKey);
    if (!exit || (this.#holdsFocus && !exit.matches(':focus'))) return;

    const press = (this.#press = new AbortController());
    const [{ signal }, view] = [press, host.ownerDocument.defaultView!];
    host.tabIndex = 0;
    // Chromium drops the focus of whatever is in an element that loses its `tabindex`.
    const stepAside = (): void => void (this.#holdsFocus ? (host.tabIndex = -1) : host.removeAttribute('tabindex'));
    // The key's last listener, wherever that is, comes just before the browser picks the next stop.
    for (const target of event.composedPath()) {
      target.addEventListener('keydown', () => (target === view || event.cancelBubble) && stepAside(), { signal });
    }
    // Other traps act once the focus has left them.
    view.addEventListener('focus', () => this.#holdsFocus || (host.tabIndex = 0), { signal, capture: true });
    signal.addEventListener('abort', () => {
      const hasStayed = exit.matches(':focus');
      if (host.hasAttribute('tabindex')) host.removeAttribute('tabindex');
      if (hasStayed) exit.focus({ preventScroll: true });
    });
    view.setTimeout(() => press.abort());
  };
}
