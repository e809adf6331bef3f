import type { ReactiveElement } from 'lit';
import type { Attachment } from '../../common/attachment.js';
import type { FormNode, LastReading } from '../../form/form-node.js';
import type { FormState, NodeChange } from '../../form/form-state.js';
import { chosenProfile, chosenProvider } from '../../form/choices.js';
import type { Session } from '../../form/session.js';
import { selfAndAncestors } from '../../ui/ancestors.js';
import { trackWork } from '../../ui/work.js';
import { applyLook, createComponentElement, showProps, showValue, type ComponentElement } from './component-element.js';
import { drawNow } from './draw-now.js';
import { firstScreen, SCREENFUL } from './first-screen.js';
import { Slices } from './slices.js';

/** From this many components on, the browser lays out only the fields near the screen. */
const LONG_FORM = 60;

export interface ViewHost {
  readonly element: HTMLElement;
  readonly root: ShadowRoot;
  /** The host's own tags, by component type. */
  readonly tags: Readonly<Record<string, string>> | undefined;
  /** Properties for each element that has them. */
  services(): Readonly<Record<string, unknown>>;
  onEdit(): void;
  /** The edits so far are worth telling the host of. */
  onCommit(): void;
  onSelect(kind: 'provider' | 'profile', id: string): void;
  onAct(node: FormNode): Promise<void>;
}

/** The elements of one form state, joined to it both ways. A key press touches one node and one element. */
export class FormView {
  readonly container = document.createElement('div');
  readonly #session: Session;
  readonly #state: FormState;
  readonly #host: ViewHost;
  readonly #elements = new Map<FormNode, ComponentElement>();
  readonly #nodes = new WeakMap<EventTarget, FormNode>();
  readonly #parents = new Map<FormNode, HTMLElement>();
  readonly #runs = new Map<FormNode, number>();
  readonly #slices: Slices<FormNode>;
  #services: [string, unknown][];

  constructor(session: Session, host: ViewHost, isRedraw: boolean) {
    this.#session = session;
    this.#state = session.state;
    this.#host = host;
    this.#services = Object.entries(host.services());
    const { container } = this;
    container.id = 'components';
    container.toggleAttribute('data-long', this.#state.nodes.length >= LONG_FORM);
    applyLook(container, this.#state.root, host.root);
    for (const type of ['input', 'change', 'click']) container.addEventListener(type, (event) => this.#hear(event));
    for (const type of ['pointerdown', 'focusin']) container.addEventListener(type, (event) => this.#expect(event));
    this.#state.onChange = (change) => this.#show(change);
    this.#adopt(this.#state.root, container);
    // A short form that is drawn again keeps its height, and so the page its place.
    const firstSlice = Math.max(firstScreen(this.#state), isRedraw ? SCREENFUL : 0);
    this.#slices = new Slices(this.#state.nodes, (node) => this.#create(node), firstSlice);
    addEventListener('beforeprint', this.#drawAll);
    void this.complete.then(() => removeEventListener('beforeprint', this.#drawAll));
  }

  /** Resolves once every component has its element. */
  get complete(): Promise<void> {
    return this.#slices.done;
  }

  get updates(): Promise<unknown>[] {
    const elements = [...this.#elements.values()] as unknown as ReactiveElement[];
    return elements.filter((element) => element.isUpdatePending && element.isConnected).map((e) => e.updateComplete);
  }

  get focusedName(): string | undefined {
    const { activeElement } = this.#host.root;
    return activeElement ? this.#nodes.get(activeElement)?.name : undefined;
  }

  /** Hands the elements the host's present services, providers and profiles. */
  refresh(): void {
    this.#services = Object.entries(this.#host.services());
    for (const [node, element] of this.#elements) this.#serve(element, node);
  }

  /** Opens whatever hides a component, and gives its element. */
  async reveal(node: FormNode): Promise<Partial<HTMLInputElement> | undefined> {
    if (!this.#elements.has(node)) this.#slices.finish();
    const element = this.#elements.get(node);
    for (const ancestor of element ? selfAndAncestors(element) : []) {
      if (ancestor === this.container) break;
      await (ancestor as { reveal?(): unknown }).reveal?.();
    }
    await Promise.allSettled(this.updates);
    return element;
  }

  dispose(): void {
    this.#slices.stop();
    this.#state.onChange = undefined;
  }

  /** When a script calls `print()`, no microtask runs before the pages are laid out. */
  readonly #drawAll = (): void => {
    this.#slices.finish();
    drawNow(this.#host.element);
  };

  #adopt(parent: FormNode, element: HTMLElement): void {
    for (const child of parent.children) this.#parents.set(child, element);
  }

  #create(node: FormNode): void {
    const element = createComponentElement(node, this.#host.root, this.#host.tags?.[node.definition.type]);
    if (node.definition.field) element.toggleAttribute('data-field', true);
    this.#serve(element, node);
    this.#elements.set(node, element);
    this.#nodes.set(element, node);
    this.#adopt(node, element);
    this.#parents.get(node)!.append(element);
    if (typeof node.props.Src !== 'string') return;
    const shown = this.#session.assets.imageUrl(node.props.Src).then((url) => (element.src = url || 'about:invalid'));
    void trackWork(this.#host.element, 'render', shown);
  }

  #serve(element: ComponentElement, { definition: { selects } }: FormNode): void {
    for (const [name, service] of this.#services) if (name in element) element[name] = service;
    if (!selects) return;
    const { offer } = this.#session;
    element[`${selects}s`] = offer[`${selects}s`];
    element.value = (selects === 'provider' ? chosenProvider : chosenProfile)(offer)?.id ?? '';
  }

  #show({ node, props, hasNewValue }: NodeChange): void {
    const element = this.#elements.get(node);
    if (element) showProps(element, node, props);
    // An element may have derived another value from its new props.
    if (element && (hasNewValue || element.value !== node.shown)) showValue(element, node);
    if (props.length > 0) void trackWork(this.#host.element, 'render', this.#session.assets.check(node, props));
  }

  /** Between a press and its click there is time to hand the values to Lua. */
  #expect({ target }: Event): void {
    const node = this.#nodes.get(target!);
    if (node?.definition.callback && node.props[node.definition.callback]) this.#session.prepareCallback();
  }

  #hear(event: Event): void {
    const node = this.#nodes.get(event.target!);
    if (!node) return;
    const element = event.target as ComponentElement;
    const { field, selects, callback } = node.definition;
    if (event.type === 'click') {
      // A click on the padding that `Class` gives a button is no click on the button.
      const isBeside = event.isTrusted && element.shadowRoot && event.composedPath()[0] === element;
      if (callback && !field && (!isBeside || this.#host.tags?.[node.definition.type])) void this.#act(node, element);
    } else if (selects) {
      this.#host.onSelect(selects, String(element.value ?? ''));
    } else if (field) {
      node.lastReading = element.lastReading as LastReading | undefined;
      const isNew = this.#state.enter(node, element.value, element.attachments as Attachment[] | undefined);
      if (isNew) this.#host.onEdit();
      if (event.type === 'change' || node.props.IsImmediate) this.#host.onCommit();
      if (callback && event.type === 'change' && node.props[callback]) void this.#host.onAct(node);
    }
  }

  async #act(node: FormNode, element: ComponentElement): Promise<void> {
    const count = (step: number): void => {
      this.#runs.set(node, (this.#runs.get(node) ?? 0) + step);
      element.busy = this.#runs.get(node)! > 0;
    };
    count(1);
    await this.#host.onAct(node);
    count(-1);
  }
}
