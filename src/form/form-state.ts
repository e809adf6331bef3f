import type { Attachment } from '../common/attachment.js';
import type { Diagnostic } from '../common/diagnostic.js';
import { kindOf } from '../manifest/definition.js';
import { describeComponent, type Component } from '../manifest/manifest.js';
import { suggestion } from '../manifest/nearest-name.js';
import { FormNode, isSameValue, type PropUpdate } from './form-node.js';

export type Values = Record<string, string | boolean | string[]>;

/** A change that did not come from the node's own element, which must now show it. */
export interface NodeChange {
  readonly node: FormNode;
  readonly props: readonly string[];
  readonly hasNewValue: boolean;
}

const KINDS = { text: 'text', boolean: 'true or false', list: 'a list of texts' };

/** The values and props of one form, from its start to the next reset. */
export class FormState {
  readonly root: FormNode;
  /** Depth first, without the root. */
  readonly nodes: FormNode[] = [];
  readonly fields: FormNode[] = [];
  /** The first component of each name, in form order. */
  readonly named = new Map<string, FormNode>();
  /** Counts the user's edits. */
  clock = 0;
  onChange: ((change: NodeChange) => void) | undefined;
  readonly #namedFields = new Map<string, FormNode>();

  constructor(root: Component) {
    this.root = new FormNode(root);
    this.#addChildren(this.root);
  }

  get values(): Values {
    const entries = [...this.#namedFields].map(([name, { value }]) => [
      name,
      typeof value === 'object' ? [...value] : value,
    ]);
    return Object.fromEntries(entries) as Values;
  }

  get attachments(): Attachment[] {
    return this.fields.flatMap((field) => field.attachments);
  }

  /** Takes the user's edit, which the element already shows, and tells whether it is one. */
  enter(node: FormNode, shown: unknown, attachments = node.attachments): boolean {
    const value = node.fit(shown);
    if (value === undefined) return false;
    if (isSameValue(value, node.shown) && attachments.every((file) => node.attachments.includes(file))) return false;
    node.show(value, attachments);
    node.setBy = 'user';
    node.editedAt = ++this.clock;
    return true;
  }

  /** Sets a value for a host or a callback. Returns why not, if the value does not fit. */
  assign(node: FormNode, candidate: unknown, setBy: FormNode['setBy']): string | undefined {
    if (node.value === undefined) return 'it has no value';
    const given = node.fit(candidate);
    if (given === undefined) return `its value must be ${KINDS[kindOf(node.value)]}`;
    const value = node.read(given);
    if (value === undefined) return `it cannot read ${JSON.stringify(String(given).slice(0, 60))}`;
    // A host that hands `values` back must not wipe the text of a picker that the user has yet to finish.
    if (isSameValue(value, node.value) && (setBy === 'host' || node.isReadable)) return undefined;
    const earlier = node.value;
    node.show(value);
    if (!isSameValue(earlier, node.value)) node.setBy = setBy;
    this.onChange?.({ node, props: [], hasNewValue: true });
    return isSameValue(value, node.value) ? undefined : 'only the user can attach a file';
  }

  /** Merges a host's values, and returns a warning for each that it left out. */
  assignAll(values: Readonly<Record<string, unknown>>): Diagnostic[] {
    return Object.entries(values).flatMap(([name, value]): Diagnostic[] => {
      if (value === undefined) return [];
      const node = this.#namedFields.get(name);
      if (!node) {
        const message = `There is no field named "${name}".${suggestion(name, this.#namedFields.keys())}`;
        return [{ level: 'warning', code: 'unknown-name', message }];
      }
      const fault = this.assign(node, value, 'host');
      const message = `The value for ${describeComponent(node)} was ignored: ${fault}.`;
      return fault ? [{ level: 'warning', code: 'invalid-value', message }] : [];
    });
  }

  updateProps(node: FormNode, updates: readonly PropUpdate[]): void {
    if (updates.length === 0) return;
    const { shown } = node;
    node.updateProps(updates);
    this.onChange?.({ node, props: updates.map(({ key }) => key), hasNewValue: shown !== node.shown });
  }

  #addChildren(parent: FormNode): void {
    for (const component of parent.component.children) {
      const node = new FormNode(component);
      parent.children.push(node);
      this.nodes.push(node);
      if (node.name.trim() && !this.named.has(node.name)) this.named.set(node.name, node);
      if (node.value !== undefined) {
        this.fields.push(node);
        if (!this.#namedFields.has(node.name)) this.#namedFields.set(node.name, node);
      }
      this.#addChildren(node);
    }
  }
}
