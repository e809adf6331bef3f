import type { FormModel } from '../../../form/form-model.js';
import type { FormNode } from '../../../form/form-node.js';
import type { FormState } from '../../../form/form-state.js';
import { FormRow, isInForm, RowList } from '../../../form/form-tree.js';
import type { Translator } from '../../../manifest/translator.js';
import { WORK_EVENT, type WorkEvent } from '../../../ui/work.js';
import { applyLook, showProps, type ComponentElement } from '../component-element.js';
import { LONG_FORM } from '../skippable-fields.js';
import { editRows } from './row-editor.js';
import { STRUCTURE_EVENT, type StructureAction } from './structure-event.js';
import { structureOf, type Structure } from './structure.js';

/** The parts of a `FormView`. */
export interface StructureHost {
  readonly model: FormModel;
  readonly state: FormState;
  readonly root: ShadowRoot;
  readonly container: HTMLElement;
  readonly elements: ReadonlyMap<FormNode, ComponentElement>;
  readonly nodes: WeakMap<EventTarget, FormNode>;
  translator(): Translator;
  /** The element that a node's own type has. */
  createOfType(node: FormNode): ComponentElement;
  draw(nodes: readonly FormNode[]): void;
  forget(node: FormNode): void;
  elementsOf(nodes: readonly FormNode[]): Promise<unknown[]>;
}

/** The part of a view that draws rows and steps. */
export class StructureView {
  readonly #host: StructureHost;

  constructor(host: StructureHost) {
    this.#host = host;
    host.container.addEventListener(STRUCTURE_EVENT, (event) => this.#handle(event as CustomEvent<StructureAction>));
  }

  /** Nothing for a node that its own type draws. A row's frame holds a copy of its list's layout. */
  create(node: FormNode): ComponentElement | undefined {
    const structure = this.#structureOf(node);
    if (!structure) return undefined;
    const element = Object.assign(document.createElement(structure.tag), structure.properties) as ComponentElement;
    element.setAttribute('part', structure.part);
    if (node instanceof FormRow) element.append(this.#host.createOfType(node.list));
    else if (!(node instanceof RowList)) applyLook(element, node, this.#host.root);
    return element;
  }

  placeRow(frame: HTMLElement, row: FormRow, parent: HTMLElement): void {
    const { elements, state } = this.#host;
    if (state.nodes.length >= LONG_FORM) {
      // A row is skipped as a whole. Its height is a guess until it has been on the screen.
      frame.toggleAttribute('data-skippable', true);
      frame.style.containIntrinsicBlockSize = `auto ${46 + 40 * row.own.fields.length}px`;
    }
    const before = row.list.rows.findLast((other) => other.position < row.position && elements.has(other));
    if (before) elements.get(before)!.after(frame);
    else parent.prepend(frame);
  }

  /** Shows a node's new props, and tells whether it is one of those that are drawn here. */
  showProps(node: FormNode, props: readonly string[]): boolean {
    for (const row of node instanceof RowList ? node.rows : []) {
      this.#show(row);
      const layout = this.#host.elements.get(row)?.firstElementChild;
      if (layout) showProps(layout as ComponentElement, node, props, this.#host.translator());
    }
    return this.#show(node);
  }

  /** Follows the step and `disabled`. */
  refresh(): void {
    const { steps, index } = this.#host.state;
    for (const parent of [...index.lists.keys(), ...(steps ? [steps.node] : [])]) this.#showWithChildren(parent);
  }

  /** A row that stays keeps its elements. The frame of the one that was removed last stays too, for the undo. */
  showRows(list: RowList): void {
    const { elements, nodes, root, forget } = this.#host;
    const [box, { rows, removed }] = [elements.get(list), list];
    const focused = root.activeElement as HTMLElement | null;
    for (const frame of [...(box?.children ?? [])]) {
      const row = nodes.get(frame) as FormRow;
      if (isInForm(row) && frame.firstElementChild) continue;
      row.own.nodes.forEach(forget);
      if (row === removed?.row) frame.replaceChildren();
      else forget(row);
    }
    let next = box?.firstElementChild ?? null;
    for (const row of removed ? rows.toSpliced(removed.position, 0, removed.row) : rows) {
      const frame = elements.get(row);
      if (frame === next) next = frame.nextElementSibling;
      else if (frame) box!.insertBefore(frame, next);
    }
    this.#showWithChildren(list);
    this.#host.draw(rows.flatMap((row) => (elements.has(row) ? [] : [row, ...row.own.nodes])));
    if (focused && !root.activeElement && !removed) (focused.isConnected ? focused : box)?.focus();
  }

  #structureOf(node: FormNode): Structure | undefined {
    const { state, model, translator } = this.#host;
    return structureOf(node, { state, disabled: model.actions.isDisabled, translator: translator() });
  }

  #show(node: FormNode): boolean {
    const structure = this.#structureOf(node);
    Object.assign(this.#host.elements.get(node) ?? {}, structure?.properties);
    return structure !== undefined;
  }

  #showWithChildren(parent: FormNode): void {
    const removed = parent instanceof RowList && parent.removed ? [parent.removed.row] : [];
    for (const node of [parent, ...parent.children, ...removed]) this.#show(node);
  }

  /** A field may download another look first, which it would not take once it has the focus. */
  readonly #finishedElementsOf = async (nodes: readonly FormNode[]): Promise<unknown[]> => {
    const { container, elementsOf } = this.#host;
    const downloads: unknown[] = [];
    const note = (event: Event): unknown => downloads.push((event as WorkEvent).detail.work);
    container.addEventListener(WORK_EVENT, note);
    await elementsOf(nodes);
    container.removeEventListener(WORK_EVENT, note);
    await Promise.allSettled(downloads);
    return elementsOf(nodes);
  };

  #handle({ target, detail: action }: CustomEvent<StructureAction>): void {
    const { nodes, model, state } = this.#host;
    const node = nodes.get(target!);
    if (!node || state !== model.state) return;
    if (typeof action === 'number') return model.actions.goToStep(state.steps!.shown[action]!);
    const elementsOf = action === 'add' ? this.#finishedElementsOf : this.#host.elementsOf;
    void model.work.track('render', editRows(node as FormRow | RowList, action, model.actions, elementsOf));
  }
}
