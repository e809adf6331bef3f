// The nodes of a form, and how to find them by name and by path.
import { luaRecord } from '../common/lua-value.js';
import { defineComponent } from '../manifest/define-component.js';
import { nameInMessages, type Component } from '../manifest/manifest.js';
import { FormNode } from './form-node.js';
import { pathOf } from './saved-record.js';

const ROW = defineComponent('ROW', {}, { children: 'any' });
const PATH_IN_ROW = /^(.+?)\[(0|[1-9]\d*)\]\.(.+)$/s;

/** One copy of the children of a layout with `Repeat`. It stays the same object wherever it moves. */
export class FormRow extends FormNode {
  readonly list: RowList;
  /** Its components by their plain names. */
  readonly own: FormIndex;
  /** Its place in the list, from 0. A row that is not in the form has -1. */
  position = -1;

  constructor(list: RowList) {
    super({ ...list.component, definition: ROW, props: ROW.defaults, given: luaRecord([]) }, list);
    this.list = list;
    this.own = new FormIndex(addChildren(this));
  }
}

/** A layout with `Repeat`. Its children are its rows. */
export class RowList extends FormNode {
  /** Never in the form. It tells what a new row would be like. */
  readonly blank: FormRow = new FormRow(this);
  /** The row that the user can still bring back. */
  removed: { readonly row: FormRow; readonly position: number } | undefined;

  get rows(): readonly FormRow[] {
    return this.children as FormRow[];
  }

  get minRows(): number {
    return this.props.MinRows as number;
  }

  get maxRows(): number {
    return this.props.MaxRows as number;
  }

  /** These rows, with new ones after them if they are fewer than `count`. */
  padded(rows: readonly FormRow[], count: number): FormRow[] {
    return Array.from({ length: Math.max(rows.length, count) }, (_, at) => rows[at] ?? new FormRow(this));
  }
}

/** Where a path leads, whether or not that row exists. */
export interface RowAddress {
  readonly list: RowList;
  readonly position: number;
  readonly name: string;
}

/** The nodes below a root. A change of rows makes a new index, so an earlier one still tells how they stood. */
export class FormIndex {
  /** Depth first, without the root. */
  readonly nodes: FormNode[] = [];
  readonly fields: FormNode[] = [];
  /** The first component of each name, in form order. */
  readonly named = new Map<string, FormNode>();
  /** The first field of each name. One in a row has its path as its name: `items[0].amount`. */
  readonly namedFields = new Map<string, FormNode>();
  /** Each component that has a name. */
  readonly byPath = new Map<string, FormNode>();
  readonly lists = new Map<RowList, readonly FormRow[]>();
  /** The first list whose rows have a component of each name. */
  readonly #listByName = new Map<string, RowList>();

  constructor(root: FormNode) {
    this.#addChildren(root, '', new Map());
  }

  /** A plain name of a component in a row means the first row, as it did before the plugin had rows. */
  addressOf(path: string): RowAddress | undefined {
    const [, listPath = '', position = 0, name = path] = PATH_IN_ROW.exec(path) ?? [];
    const list = listPath ? this.byPath.get(listPath) : !this.byPath.has(path) && this.#listByName.get(name);
    return list instanceof RowList ? { list, position: Number(position), name } : undefined;
  }

  /** The path as `byPath` spells it. */
  fullPath(path: string): string {
    const address = this.addressOf(path);
    return address ? `${address.list.path}[${address.position}].${address.name}` : path;
  }

  /** The field of a name or path. For a row that does not exist, the blank row's. */
  fieldAt(path: string): FormNode | undefined {
    const known = this.namedFields.get(path);
    const address = known ? undefined : this.addressOf(path);
    if (!address) return known;
    return (address.list.rows[address.position] ?? address.list.blank).own.namedFields.get(address.name);
  }

  #addChildren(parent: FormNode, prefix: string, counts: Map<string, number>): void {
    for (const node of parent.children) {
      const { name } = node;
      this.nodes.push(node);
      let occurrence = counts.get(name) ?? 0;
      // A name may spell another component's path, as `note#2` does.
      while (this.byPath.has(prefix + pathOf(name, occurrence))) occurrence++;
      counts.set(name, occurrence + 1);
      if (name) this.byPath.set((node.path = prefix + pathOf(name, occurrence)), node);
      if (name.trim() && !this.named.has(name)) this.named.set(name, node);
      if (node.value !== undefined) {
        this.fields.push(node);
        if (!this.namedFields.has(prefix + name)) this.namedFields.set(prefix + name, node);
      }
      if (node instanceof RowList) this.#addRows(node);
      else this.#addChildren(node, prefix, counts);
    }
  }

  #addRows(list: RowList): void {
    this.lists.set(list, list.rows);
    for (const name of list.blank.own.byPath.keys()) if (!this.#listByName.has(name)) this.#listByName.set(name, list);
    list.rows.forEach((row, position) => {
      row.position = position;
      this.nodes.push(row);
      this.#addChildren(row, `${list.path}[${position}].`, new Map());
    });
  }
}

/** Gives a node the nodes of its component's children. Each list gets its `MinRows`, and at least `leastRows`. */
export function addChildren(parent: FormNode, leastRows = 0): FormNode {
  parent.children = parent.component.children.map((component: Component) => {
    if (!component.props.Repeat) return addChildren(new FormNode(component, parent), leastRows);
    const list = new RowList(component, parent);
    list.children = list.padded([], Math.max(list.minRows, leastRows));
    return list;
  });
  return parent;
}

/** The row that a node is, or stands in. */
export function rowOf(node: FormNode | undefined): FormRow | undefined {
  return !node || node instanceof FormRow ? node : rowOf(node.parent);
}

export const isInForm = (node: FormNode): boolean => rowOf(node)?.position !== -1;

/** How messages name a node: `TEXT_AREA "items[0].amount"`. */
export function describeNode(node: FormNode): string {
  return nameInMessages(node.definition.type, rowOf(node) ? node.path : node.name);
}

/** The prop that holds a node's callback. */
export const callbackKey = (node: FormNode): string | undefined =>
  node instanceof RowList ? 'OnChanged' : node.definition.callback;
