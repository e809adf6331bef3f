import type { Attachment } from '../common/attachment.js';
import type { Diagnostic } from '../common/diagnostic.js';
import { describeValue } from '../common/lua-value.js';
import type { FieldContent } from '../common/read-queue.js';
import { kindOf, type FieldValue } from '../manifest/definition.js';
import { nameInMessages, type Component } from '../manifest/manifest.js';
import { suggestion } from '../manifest/nearest-name.js';
import { FormNode, isSameValue, type PropUpdate } from './form-node.js';
import { FormSize } from './form-size.js';
import { addChildren, describeNode, FormIndex, type FormRow, type RowList } from './form-tree.js';
import { Steps } from './steps.js';
import { Visibility } from './visibility.js';

export type Values = Record<string, string | boolean | string[]>;

/** A change that did not come from the node's own element, which must now show it. Its visibility may be new too. */
export interface NodeChange {
  readonly node: FormNode;
  readonly props: readonly string[];
  readonly hasNewValue: boolean;
  /** Rows of this list have come, gone or moved. */
  readonly hasNewRows?: boolean;
}

const KINDS = { text: 'text', boolean: 'true or false', list: 'a list of texts' };

const NO_ROOM = 'the form would be larger than its limits';

let edits = 0;

/** Counts the user's edits in all forms. It only serves to tell what came first, also across a reset or a reload. */
export const editClock = (): number => edits;

/** The components of one manifest, with the values and props that one record has given them. */
export class FormState {
  readonly root: FormNode;
  /** It and `visibility` are replaced when rows change. */
  index: FormIndex;
  visibility: Visibility;
  readonly steps: Steps | undefined;
  /** Counts the changes of a value by a host or a callback. */
  revision = 0;
  onChange: ((change: NodeChange) => void) | undefined;
  /** It is first counted when an update needs it, which most forms never do. */
  #size: FormSize | undefined;

  /** With `leastRows`, even a list that starts empty has so many rows. */
  constructor(root: Component, leastRows = 0) {
    this.root = addChildren(new FormNode(root), leastRows);
    this.index = new FormIndex(this.root);
    this.visibility = new Visibility(this.index);
    const stepped = this.nodes.find(({ props }) => props.Appearance === 'Steps');
    this.steps = stepped && new Steps(stepped, (node) => this.visibility.isShown(node));
  }

  get nodes(): readonly FormNode[] {
    return this.index.nodes;
  }

  get fields(): readonly FormNode[] {
    return this.index.fields;
  }

  get named(): ReadonlyMap<string, FormNode> {
    return this.index.named;
  }

  get namedFields(): ReadonlyMap<string, FormNode> {
    return this.index.namedFields;
  }

  get byPath(): ReadonlyMap<string, FormNode> {
    return this.index.byPath;
  }

  get size(): FormSize {
    return (this.#size = this.#size?.follow(this.nodes) ?? new FormSize(this.nodes));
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
    this.addRowsFor(Object.keys(values), 'host');
    for (const [name, value] of Object.entries(values)) {
      const node = this.namedFields.get(name);
      if (node) this.assign(node, value, 'host');
      else faults.push(tooManyRows(name, NO_ROOM));
    }
    return faults;
  }

  /** What `assignAll` would set and return. */
  previewAll(given: Readonly<Record<string, unknown>>): [Values, Diagnostic[]] {
    const values = new Map<string, FieldValue>();
    const faults: Diagnostic[] = [];
    const warn = (code: string, message: string): void => void faults.push({ level: 'warning', code, message });
    const rooms = new Map<RowList, (count: number) => string | undefined>();
    for (const [name, candidate] of Object.entries(given)) {
      const node = this.index.fieldAt(name);
      if (candidate === undefined) continue;
      if (!node) {
        warn('unknown-name', `There is no field named "${name}".${suggestion(name, this.namedFields.keys())}`);
        continue;
      }
      const { list, position = 0 } = this.index.addressOf(name) ?? {};
      if (list && !rooms.has(list)) rooms.set(list, this.roomFor(list));
      const refusal = list && rooms.get(list)!(position + 1);
      if (refusal) {
        faults.push(tooManyRows(name, refusal));
        continue;
      }
      const { value, fault } = readAssigned(node, candidate);
      if (fault)
        warn('invalid-value', `The value for ${nameInMessages(node.definition.type, name)} was ignored: ${fault}.`);
      if (value === undefined) continue;
      values.set(this.index.fullPath(name), value);
      const [unoffered] = isSameValue(value, node.value) ? [] : node.unoffered(value);
      if (unoffered !== undefined) warn('not-offered', explainUnoffered(node, unoffered));
    }
    return [Object.fromEntries(values) as Values, faults];
  }

  updateProps(node: FormNode, updates: readonly PropUpdate[]): void {
    if (updates.length === 0) return;
    const { shown, value } = node;
    node.updateProps(updates);
    if (!isSameValue(value, node.value)) {
      this.revision++;
      // The last props alone may not lead to this value again, so it must be stored.
      if (node.setBy === 'plugin') node.setBy = 'user';
    }
    this.onChange?.({ node, props: updates.map(({ key }) => key), hasNewValue: shown !== node.shown });
    this.follow(node);
  }

  /** Shows and hides what depends on a component whose value or props have changed. */
  follow(changed: FormNode): void {
    for (const node of this.visibility.follow(changed)) this.onChange?.({ node, props: [], hasNewValue: false });
  }

  /** Gives a function that tells why a list cannot have so many rows, if it cannot. */
  roomFor(list: RowList): (count: number) => string | undefined {
    let most: number | undefined;
    return (count) => {
      if (count > list.maxRows) return `"${list.name}" has at most ${list.maxRows} rows`;
      return count > list.rows.length && count > (most ??= this.size.mostRows(list)) ? NO_ROOM : undefined;
    };
  }

  /** Adds the rows that these paths lead to, where there is room for them. */
  addRowsFor(paths: Iterable<string>, setBy: FormNode['setBy']): void {
    if (this.index.lists.size === 0) return;
    const wanted = new Map<RowList, number[]>();
    for (const path of paths) {
      const { list, position = 0, name = '' } = this.index.addressOf(path) ?? {};
      if (!list?.blank.own.byPath.has(name) || position < list.rows.length) continue;
      if (!wanted.get(list)?.push(position + 1)) wanted.set(list, [position + 1]);
    }
    for (const [list, counts] of wanted) {
      const most = this.size.mostRows(list);
      const count = counts.reduce((highest, next) => (next > highest && next <= most ? next : highest), 0);
      if (count > 0) this.setRows(list, list.padded(list.rows, count), setBy);
    }
  }

  /** The one place where rows change. Rows that the user has changed stay the user's, whoever adds more. */
  setRows(list: RowList, rows: readonly FormRow[], setBy: FormNode['setBy'], removed?: RowList['removed']): void {
    const { visibility } = this;
    const earlier = list.rows;
    for (const row of earlier) row.position = -1;
    if (list.setBy !== 'user') list.setBy = setBy;
    list.children = rows;
    list.removed = removed;
    this.index = new FormIndex(this.root);
    this.visibility = new Visibility(this.index);
    if (rows.length !== earlier.length || rows.some((row, at) => row !== earlier[at])) this.revision++;
    const gone = earlier.filter(({ position }) => position < 0).flatMap(({ own }) => own.fields);
    for (const task of gone.flatMap(({ reads }) => reads?.tasks ?? [])) task.cancel();
    for (const node of this.nodes) {
      if (visibility.isShown(node) !== this.visibility.isShown(node))
        this.onChange?.({ node, props: [], hasNewValue: false });
    }
    this.onChange?.({ node: list, props: [], hasNewValue: false, hasNewRows: true });
  }
}

function tooManyRows(path: string, reason: string): Diagnostic {
  return {
    level: 'warning',
    code: 'too-many-rows',
    message: `The value for ${describeValue(path)} was ignored: ${reason}.`,
  };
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
  return `${describeNode(node)} has no item with the Value ${describeValue(value)}. It offers ${list || 'none'}.`;
}
