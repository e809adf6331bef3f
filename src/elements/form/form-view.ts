import { isServer, type ReactiveElement } from 'lit';
import type { FieldContent, ReadQueue } from '../../common/read-queue.js';
import type { FormModel } from '../../form/form-model.js';
import type { FormNode } from '../../form/form-node.js';
import type { FormState, NodeChange } from '../../form/form-state.js';
import { FormRow, isInForm, rowOf, type RowList } from '../../form/form-tree.js';
import { chosenProfile, chosenProvider } from '../../form/choices.js';
import type { Translator } from '../../manifest/translator.js';
import { selfAndAncestors } from '../../ui/ancestors.js';
import { Slices } from '../../ui/slices.js';
import {
  applyLook,
  createComponentElement,
  showAccess,
  showImages,
  showProps,
  showValue,
  translatedProps,
  type ComponentElement,
} from './component-element.js';
import { drawNow } from './draw-now.js';
import { drawingCost } from './drawing-cost.js';
import { firstScreen, SCREENFUL } from './first-screen.js';
import { StructureView } from './load-types.js';
import { appendSkippable, LONG_FORM } from './skippable-fields.js';
import type * as Structure from './structure/index.js';

export interface ViewHost {
  readonly element: HTMLElement;
  readonly root: ShadowRoot;
  /** The host's own tags, by component type. */
  tags(): Readonly<Record<string, string>> | undefined;
  translator(): Translator;
}

/** The elements of one form state, joined to it both ways. A key press touches one node and one element. */
export class FormView {
  readonly container = document.createElement('div');
  readonly state: FormState;
  readonly #model: FormModel;
  readonly #host: ViewHost;
  readonly #elements = new Map<FormNode, ComponentElement>();
  readonly #nodes = new WeakMap<EventTarget, FormNode>();
  readonly #selections = new Set<FormNode>();
  readonly #runs = new Map<FormNode, number>();
  readonly #slices = new Slices<FormNode>({
    handle: (node) => this.#create(node),
    cost: drawingCost,
    flush: () => drawNow(this.#host.element),
  });
  readonly #changes = new Slices<NodeChange>({
    handle: (change) => this.#showNow(change),
    cost: ({ node }) => drawingCost(node),
    flush: () => drawNow(this.#host.element),
  });
  /** Only in a form with rows or steps. */
  readonly #structure: Structure.StructureView | undefined;
  #isDisabled: boolean;
  #translator: Translator;

  constructor(model: FormModel, host: ViewHost, isRedraw: boolean) {
    this.#model = model;
    this.state = model.state!;
    this.#host = host;
    this.#translator = host.translator();
    this.#isDisabled = model.actions.isDisabled;
    const { container } = this;
    container.id = 'components';
    applyLook(container, this.state.root, host.root);
    for (const type of ['input', 'change', 'click'])
      container.addEventListener(type, (event) => this.#handleEvent(event));
    if (this.state.steps || this.state.index.lists.size > 0) this.#structure = this.#createStructure();
    // A short form that is drawn again keeps its height, and so the page its place.
    const firstSlice = Math.max(firstScreen(this.state), isRedraw ? SCREENFUL : 0);
    this.#slices.add(this.state.nodes, firstSlice);
  }

  /** Resolves once every component has its element. */
  get complete(): Promise<void> {
    return this.#slices.done;
  }

  /** The model may have moved on before the element has drawn its new state. */
  get #isCurrent(): boolean {
    return this.state === this.#model.state;
  }

  get #updates(): Promise<unknown>[] {
    const elements = [...this.#elements.values()] as unknown as ReactiveElement[];
    return elements.filter((element) => element.isUpdatePending && element.isConnected).map((e) => e.updateComplete);
  }

  get focusedNode(): FormNode | undefined {
    const { activeElement } = this.#host.root;
    return activeElement ? this.#nodes.get(activeElement) : undefined;
  }

  /** The reads of the field that an element draws. They are the record's, and outlast this view. */
  readsOf(element: Element): ReadQueue | undefined {
    const node = this.#nodes.get(element);
    return node && this.#isCurrent ? this.#model.record.readsOf(node) : undefined;
  }

  /** Hands the elements the present providers, profiles, language, step and `disabled`. */
  refresh(): void {
    if (this.#translator !== this.#host.translator()) this.#translate();
    for (const node of this.#selections) this.#showChoices(this.#elements.get(node)!, node);
    this.#structure?.refresh();
    if (this.#isDisabled === this.#model.actions.isDisabled) return;
    this.#isDisabled = this.#model.actions.isDisabled;
    for (const [node, element] of this.#elements) this.#showAccess(element, node);
  }

  /** One callback can change every component. */
  show(change: NodeChange): void {
    const { done } = this.#changes;
    if (change.hasNewRows) return this.#structure!.showRows(change.node as RowList);
    if (this.#elements.has(change.node)) this.#changes.add([change]);
    if (done !== this.#changes.done) void this.#model.work.track('render', this.#changes.done);
  }

  #translate(): void {
    this.#translator = this.#host.translator();
    for (const node of this.#elements.keys()) this.show({ node, props: translatedProps(node), hasNewValue: false });
  }

  #showNow({ node, props, hasNewValue }: NodeChange): void {
    const element = this.#elements.get(node);
    if (!element) return;
    if (!this.#structure?.showProps(node, props)) showProps(element, node, props, this.#translator);
    this.#showAccess(element, node);
    // An element may have derived another value from its new props.
    if (hasNewValue || element.value !== node.shown) showValue(element, node);
  }

  #showAccess(element: ComponentElement, node: FormNode): void {
    showAccess(element, node, this.state.visibility.isShown(node), this.#isDisabled);
  }

  #createStructure(): Structure.StructureView {
    return new StructureView({
      model: this.#model,
      state: this.state,
      root: this.#host.root,
      container: this.container,
      elements: this.#elements,
      nodes: this.#nodes,
      translator: () => this.#translator,
      createOfType: (node) => this.#createOfType(node),
      draw: (nodes) => {
        this.#slices.add(nodes);
        void this.#model.work.track('render', this.#slices.done);
      },
      forget: (node) => this.#forget(node),
      elementsOf: (nodes) => this.elementsOf(nodes),
    });
  }

  #forget(node: FormNode): void {
    this.#elements.get(node)?.remove();
    this.#elements.delete(node);
    this.#selections.delete(node);
  }

  /** The elements of some components, once they are drawn and up to date. */
  async elementsOf(nodes: readonly FormNode[]): Promise<(Partial<HTMLInputElement> | undefined)[]> {
    if (!nodes.every((node) => this.#elements.has(node))) this.#slices.finish();
    this.#changes.finish();
    await Promise.allSettled(this.#updates);
    return nodes.map((node) => this.#elements.get(node));
  }

  /** Opens whatever hides a component, and gives its element. */
  async reveal(node: FormNode): Promise<Partial<HTMLInputElement> | undefined> {
    if (!this.#elements.has(node)) this.#slices.finish();
    this.#changes.finish();
    const element = this.#elements.get(node);
    for (const ancestor of element ? selfAndAncestors(element) : []) {
      if (ancestor === this.container) break;
      await (ancestor as { reveal?(): unknown }).reveal?.();
    }
    await Promise.allSettled(this.#updates);
    return element;
  }

  dispose(): void {
    this.#slices.stop();
    this.#changes.stop();
  }

  /** The element that holds a node's children. A row's frame holds a copy of its list's layout. */
  #boxOf(node: FormNode): HTMLElement | undefined {
    const element = node.parent ? this.#elements.get(node) : this.container;
    return node instanceof FormRow ? ((element?.firstElementChild as HTMLElement | null) ?? undefined) : element;
  }

  #createOfType(node: FormNode): ComponentElement {
    return createComponentElement(node, this.#host.root, this.#translator, this.#host.tags()?.[node.definition.type]);
  }

  #place(element: HTMLElement, node: FormNode, parent: HTMLElement): void {
    const isLong = this.state.nodes.length >= LONG_FORM;
    if (node instanceof FormRow) this.#structure!.placeRow(element, node, parent);
    else if (isLong && node.definition.field && !rowOf(node)) appendSkippable(parent, element, node);
    else parent.append(element);
  }

  #create(node: FormNode): void {
    const parent = this.#boxOf(node.parent!);
    // Rows may have changed while the node waited for its turn. Each change asks for all that is missing again.
    if (!parent || !isInForm(node) || this.#elements.has(node)) return;
    const element = this.#structure?.create(node) ?? this.#createOfType(node);
    if (node.definition.field) element.toggleAttribute('data-field', true);
    if (isServer && node.definition.field) element.setAttribute('data-path', node.path);
    if (node.definition.selects) this.#selections.add(node);
    this.#showChoices(element, node);
    this.#showAccess(element, node);
    this.#elements.set(node, element);
    this.#nodes.set(element, node);
    this.#place(element, node, parent);
    for (const shown of showImages(element, node, this.#model)) void this.#model.work.track('render', shown);
  }

  #showChoices(element: ComponentElement, { definition: { selects } }: FormNode): void {
    if (!selects) return;
    const { choices } = this.#model;
    element[`${selects}s`] = choices[`${selects}s`];
    element.value = (selects === 'provider' ? chosenProvider : chosenProfile)(choices)?.id ?? '';
  }

  #handleEvent(event: Event): void {
    const node = this.#nodes.get(event.target!);
    if (!node || !this.#isCurrent) return;
    const model = this.#model;
    const element = event.target as ComponentElement;
    const { field, selects, callback } = node.definition;
    if (event.type === 'click') {
      // A click on the padding that `Class` gives a button is no click on the button.
      const isBeside = event.isTrusted && element.shadowRoot && event.composedPath()[0] === element;
      if (callback && !field && !node.props.Disabled && (!isBeside || this.#host.tags()?.[node.definition.type]))
        void this.#act(node, element);
    } else if (selects) {
      model.actions.select(selects, String(element.value ?? ''));
    } else if (field) {
      model.actions.enter(node, element as unknown as FieldContent);
      if (event.type === 'change' || field.isImmediate?.(node.props)) model.actions.commit();
      // The host may have moved on to another record when it heard of the values.
      if (event.type === 'change' && this.#isCurrent) void model.actions.finishEdit(node);
    }
  }

  async #act(node: FormNode, element: ComponentElement): Promise<void> {
    const count = (step: number): void => {
      this.#runs.set(node, (this.#runs.get(node) ?? 0) + step);
      element.busy = this.#runs.get(node)! > 0;
    };
    count(1);
    await this.#model.actions.runCallback(node);
    count(-1);
  }
}
