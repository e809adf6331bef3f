import type { Attachment } from '../common/attachment.js';
import { luaRecord, type LuaTable, type LuaValue } from '../common/lua-value.js';
import type { NamedReading } from '../common/named-reading.js';
import type { ReadQueue } from '../common/read-queue.js';
import { kindOf, type ComponentDefinition, type FieldValue, type Props } from '../manifest/definition.js';
import type { Component } from '../manifest/manifest.js';
import { numberAsText } from '../manifest/text-rules.js';

export interface PropUpdate {
  readonly key: string;
  readonly value: unknown;
  /** The value as the callback wrote it. */
  readonly given: LuaValue;
}

/** One component as it is now: its props and, for a field, its value. */
export class FormNode {
  component: Component;
  readonly definition: ComponentDefinition;
  readonly parent: FormNode | undefined;
  children: readonly FormNode[] = [];
  /** Its address in a record, or `''` if it has no name. */
  path = '';
  props: Props;
  given: LuaTable;
  /** The props that callbacks have changed, as they wrote them. */
  updatedProps: ReadonlyMap<string, LuaValue> | undefined;
  /** What the field shows. It differs from `value` in a picker, whose text may be unreadable or in another format. */
  shown: FieldValue | undefined;
  value: FieldValue | undefined;
  attachments: readonly Attachment[] = [];
  lastReading: NamedReading | undefined;
  reads: ReadQueue | undefined;
  /** Who set the value last. Callbacks act for the user. */
  setBy: 'plugin' | 'host' | 'user' = 'plugin';
  /** Whether a person entered the value, and no program has replaced it. */
  isTyped = false;
  /** When the user last edited it, by the `editClock`. */
  editedAt = 0;

  constructor(component: Component, parent?: FormNode) {
    this.parent = parent;
    this.component = component;
    this.definition = component.definition;
    this.props = component.props;
    this.given = component.given;
    const initial = this.definition.field?.initial(this.props);
    if (initial !== undefined) this.shown = this.value = this.read(initial) ?? '';
  }

  get name(): string {
    return this.props.Name;
  }

  get isNumeric(): boolean {
    return this.definition.field?.isNumeric?.(this.props) ?? false;
  }

  get isReadable(): boolean {
    return this.shown === undefined || this.read(this.shown) !== undefined;
  }

  /** Those of `value`'s entries that a dropdown does not offer. */
  unoffered(value = this.value, props = this.props): string[] {
    const { field } = this.definition;
    if (!field?.display) return [];
    const entries = [value].flat() as string[];
    // Each save of a draft asks, and after "Select all" a search for every entry would take quadratic time.
    const offered = new Set(entries.length > 1 ? field.offeredValues?.(props) : []);
    return entries.filter((entry) => !offered.has(entry) && field.display!(entry, props) === undefined);
  }

  /** The value that `shown` stands for, or nothing if a picker cannot read it. */
  read(shown: FieldValue, earlierFormat?: string): FieldValue | undefined {
    if (typeof shown === 'object') return [...new Set(shown)].filter((entry) => entry.trim()).sort();
    const normalize = this.definition.field?.normalize;
    return typeof shown === 'string' && normalize ? normalize(shown, this.props, earlierFormat) : shown;
  }

  /** `candidate` as this field's kind of value, or nothing if it is of another kind. */
  fit(candidate: unknown): FieldValue | undefined {
    if (Number.isFinite(candidate) && this.isNumeric) return numberAsText(candidate as number);
    if (typeof this.value !== 'object') {
      return this.value !== undefined && typeof candidate === typeof this.value ? (candidate as FieldValue) : undefined;
    }
    const list: unknown[] = Array.isArray(candidate) ? candidate : [candidate];
    return list.every((entry) => typeof entry === 'string') ? list : undefined;
  }

  /** Takes what an element shows. */
  show(shown: FieldValue, attachments = this.attachments): void {
    const value = this.read(shown) ?? '';
    this.isTyped = false;
    this.shown = shown;
    this.value = value;
    if (!value) this.reads?.forgetPage();
    if (this.definition.field?.holdsAttachments && typeof value === 'object') {
      // A name is worth nothing without its file.
      this.attachments = value.flatMap((name) => attachments.filter((file) => file.name === name));
      this.shown = this.value = this.attachments.map(({ name }) => name);
    }
  }

  updateProps(updates: readonly PropUpdate[]): void {
    const earlier = this.props;
    const given = new Map(this.given.fields);
    const updated = new Map(this.updatedProps);
    for (const update of updates) {
      const { alias } = this.definition.props[update.key]!;
      if (alias && given.has(alias)) given.set(alias, update.given);
      given.set(update.key, update.given);
      updated.set(update.key, update.given);
    }
    this.props = { ...earlier, ...Object.fromEntries(updates.map(({ key, value }) => [key, value])) };
    this.given = luaRecord(given);
    this.updatedProps = updated;
    this.#adaptValue(earlier);
  }

  /** New props can change a picker's format, or how many values a dropdown holds. */
  #adaptValue(earlier: Props): void {
    const { field } = this.definition;
    if (!field || this.value === undefined) return;
    const initial = field.initial(this.props);
    if (kindOf(initial) !== kindOf(this.value)) {
      const [first = initial as string] = [this.value].flat() as string[];
      this.show(this.read(typeof initial === 'object' ? [first] : first)!);
    } else if (field.normalize && this.shown) {
      const value = this.read(this.value || this.shown, field.format?.(earlier));
      if (value !== undefined && value !== this.value) this.show(value);
    }
    this.#dropWithdrawn(earlier, initial);
  }

  /** A value that a host has set past the list was never on it, and stays. */
  #dropWithdrawn(earlier: Props, initial: FieldValue): void {
    const unoffered = this.unoffered();
    const neverOffered = new Set(this.unoffered(unoffered, earlier));
    const withdrawn = new Set(unoffered.filter((entry) => !neverOffered.has(entry)));
    if (withdrawn.size === 0) return;
    this.show(typeof this.value === 'object' ? this.value.filter((entry) => !withdrawn.has(entry)) : initial);
  }
}

export function isSameValue(a: FieldValue | undefined, b: FieldValue | undefined): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  return a.length === b.length && a.every((entry, index) => entry === b[index]);
}
