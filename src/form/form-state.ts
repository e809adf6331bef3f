import type { Attachment } from '../common/attachment.js';
import type { Diagnostic } from '../common/diagnostic.js';
import { describeValue } from '../common/lua-value.js';
import type { FieldContent } from '../common/read-queue.js';
import { kindOf, type FieldValue } from '../manifest/definition.js';
import { describeComponent, type Component } from '../manifest/manifest.js';
import { suggestion } from '../manifest/nearest-name.js';
import { FormNode, isSameValue, type PropUpdate } from './form-node.js';
import { pathOf } from './saved-record.js';
import { Visibility } from './visibility.js';

export type Values = Record<string, string | boolean | string[]>;

/** A change that did not come from the node's own element, which must now show it. Its visibility may be new too. */
export interface NodeChange {
  readonly node: FormNode;
  readonly props: readonly string[];
  readonly hasNewValue: boolean;
}

const KINDS = { text: 'text', boolean: 'true or false', list: 'a list of texts' };

let edits = 0;

/** Counts the user's edits in all forms. It only serves to tell what came first, also across a reset or a reload. */
export const editClock = (): number => edits;

/** The components of one manifest, with the values and props that one record has given them. */
export class FormState {
  readonly root: FormNode;
  /** Depth first, without the root. */
  readonly nodes: FormNode[] = [];
  readonly fields: FormNode[] = [];
  /** The first component of each name, in form order. */
  readonly named = new Map<string, FormNode>();
  /** The first field of each name. */
  readonly namedFields = new Map<string, FormNode>();
  /** Each component that has a name. */
  readonly byPath = new Map<string, FormNode>();
  readonly visibility: Visibility;
  /** Counts the changes of a value by a host or a callback. */
  revision = 0;
  onChange: ((change: NodeChange) => void) | undefined;

  constructor(root: Component) {
    this.root = new FormNode(root);
    this.#addChildren(this.root, new Map());
    this.visibility = new Visibility(this.nodes, this.namedFields);
  }

  get values(): Values {
    const entries = [...this.namedFields].map(([name, { value }]) => [
      name,
      typeof value === 'object' ? [...value] : value,
    ]);
    return Object.fromEntries(entries) as Values;
  }

  get attachments(): Attachment[] {
    return this.fields.flatMap((field) => (this.visibility.isShown(field) ? field.attachments : []));
  }

  /** Takes the user's edit, which the element already shows, and tells whether it is one. */
  enter(node: FormNode, { value: shown, attachments = node.attachments, lastReading }: FieldContent): boolean {
    const value = node.fit(shown);
    if (value === undefined) return false;
    const isRead = (lastReading ?? node.lastReading) !== node.lastReading;
    const isAttached = attachments.some((file) => !node.attachments.includes(file));
    node.lastReading = lastReading;
    if (isSameValue(value, node.shown) && !isRead && !isAttached) return false;
    node.show(value, attachments);
    node.isTyped = true;
    this.markEdited(node);
    this.follow(node);
    return true;
  }

  markEdited(node: FormNode): void {
    node.setBy = 'user';
    node.editedAt = ++edits;
  }

  /** Sets a value for a host or a callback. Returns why not, if the value does not fit. */
  assign(node: FormNode, candidate: unknown, setBy: FormNode['setBy']): string | undefined {
    const { value, fault } = readAssigned(node, candidate);
    // A host that hands `values` back must not wipe the text of a picker that the user has yet to finish.
    if (value === undefined || (isSameValue(value, node.value) && (setBy === 'host' || node.isReadable))) return fault;
    if (!isSameValue(value, node.value)) {
      node.setBy = setBy;
      this.revision++;
    }
    node.show(value);
    this.onChange?.({ node, props: [], hasNewValue: true });
    this.follow(node);
    return fault;
  }

  /** Merges a host's values, and returns a warning for each that it left out or that is not on offer. */
  assignAll(given: Readonly<Record<string, unknown>>): Diagnostic[] {
    const [values, faults] = this.previewAll(given);
    for (const [name, value] of Object.entries(values)) this.assign(this.namedFields.get(name)!, value, 'host');
    return faults;
  }

  /** What `assignAll` would set and return. */
  previewAll(given: Readonly<Record<string, unknown>>): [Values, Diagnostic[]] {
    const values = new Map<string, FieldValue>();
    const faults: Diagnostic[] = [];
    const warn = (code: string, message: string): void => void faults.push({ level: 'warning', code, message });
    for (const [name, candidate] of Object.entries(given)) {
      const node = this.namedFields.get(name);
      if (candidate === undefined) continue;
      if (!node) {
        warn('unknown-name', `There is no field named "${name}".${suggestion(name, this.namedFields.keys())}`);
        continue;
      }
      const { value, fault } = readAssigned(node, candidate);
      if (fault) warn('invalid-value', `The value for ${describeComponent(node)} was ignored: ${fault}.`);
      if (value === undefined) continue;
      values.set(name, value);
      const [unoffered] = isSameValue(value, node.value) ? [] : node.unoffered(value);
      if (unoffered !== undefined) warn('not-offered', explainUnoffered(node, unoffered));
    }
    return [Object.fromEntries(values) as Values, faults];
  }

  updateProps(node: FormNode, updates: readonly PropUpdate[]): void {
    if (updates.length === 0) return;
    const { shown, value } = node;
    node.updateProps(updates);
    if (!isSameValue(value, node.value)) this.revision++;
    this.onChange?.({ node, props: updates.map(({ key }) => key), hasNewValue: shown !== node.shown });
    this.follow(node);
  }

  /** Shows and hides what depends on a component whose value or props have changed. */
  follow(changed: FormNode): void {
    for (const node of this.visibility.follow(changed)) this.onChange?.({ node, props: [], hasNewValue: false });
  }

  #addChildren(parent: FormNode, counts: Map<string, number>): void {
    for (const component of parent.component.children) {
      const node = new FormNode(component, parent);
      parent.children.push(node);
      this.nodes.push(node);
      const occurrence = counts.get(node.name) ?? 0;
      counts.set(node.name, occurrence + 1);
      if (node.name) this.byPath.set((node.path = pathOf(node.name, occurrence)), node);
      if (node.name.trim() && !this.named.has(node.name)) this.named.set(node.name, node);
      if (node.value !== undefined) {
        this.fields.push(node);
        if (!this.namedFields.has(node.name)) this.namedFields.set(node.name, node);
      }
      this.#addChildren(node, counts);
    }
  }
}

/** The value that an assignment gives a field. It comes with a fault where only a part of it fits. */
function readAssigned(node: FormNode, candidate: unknown): { value?: FieldValue; fault?: string } {
  if (node.value === undefined) return { fault: 'it has no value' };
  const given = node.fit(candidate);
  if (given === undefined) return { fault: `its value must be ${KINDS[kindOf(node.value)]}` };
  const value = node.read(given);
  if (value === undefined) return { fault: `it cannot read ${JSON.stringify(String(given).slice(0, 60))}` };
  if (!node.definition.field?.holdsAttachments || typeof value !== 'object') return { value };
  const attached = value.filter((name) => node.attachments.some((file) => file.name === name));
  return { value: attached, fault: attached.length < value.length ? 'only the user can attach a file' : undefined };
}

function explainUnoffered(node: FormNode, value: string): string {
  const offered = node.definition.field?.offeredValues?.(node.props) ?? [];
  const list = [...offered.slice(0, 10).map(describeValue), ...(offered.length > 10 ? ['…'] : [])].join(', ');
  return `${describeComponent(node)} has no item with the Value ${describeValue(value)}. It offers ${list || 'none'}.`;
}
