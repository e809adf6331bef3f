import { DiagnosticError } from '../common/diagnostic.js';
import type { LuaValue } from '../common/lua-value.js';
import { SizeBudget, type Sizing } from '../manifest/size-budget.js';
import type { FormNode } from './form-node.js';
import type { RowList } from './form-tree.js';

const sizingOfValue = (node: FormNode): Sizing => ({ exposure: node.definition.field?.display ? 'shown' : 'value' });

/** Keeps what a form holds within the limits, however many callbacks add to it. What the user enters does not count. */
export class FormSize {
  readonly #nodes: readonly FormNode[];
  readonly #budget = new SizeBudget();
  /** What callbacks have set, as they wrote it and as the field took it. */
  readonly #values = new Map<FormNode, { readonly given: LuaValue; readonly shown: unknown }>();
  /** Until something is counted anew. Each of many paths that ask for too much would count the whole form. */
  readonly #mostRows = new Map<RowList, number>();

  constructor(nodes: readonly FormNode[]) {
    this.#nodes = nodes;
    this.#count(nodes);
  }

  /** The size now that the form has these nodes. */
  follow(nodes: readonly FormNode[]): FormSize {
    this.#releaseReplacedValues();
    return nodes === this.#nodes ? this : this.#countAfresh(nodes);
  }

  /** How many rows a list can have, by its `MaxRows` and by the room that is left. */
  mostRows(list: RowList): number {
    if (this.#mostRows.has(list)) return this.#mostRows.get(list)!;
    const { rows, maxRows, blank } = list;
    let count = rows.length;
    try {
      for (const trial = this.#countAfresh(this.#nodes); count < maxRows; count++)
        trial.#count([blank, ...blank.own.nodes]);
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
    }
    this.#mostRows.set(list, count);
    return count;
  }

  /** Counts a prop's new value in place of its present one, or throws. */
  countProp({ definition, given }: FormNode, key: string, value: LuaValue): void {
    this.#mostRows.clear();
    const prop = definition.props[key]!;
    const present = given.fields.get(key);
    this.#budget.replace(present ?? (prop.weight && (prop.default as LuaValue)), value, prop, given);
  }

  /** Throws if there is no room for the value. Else it calls `assign`, which gives a fault if the field refuses it. */
  setValue(node: FormNode, value: LuaValue, assign: () => string | undefined): string | undefined {
    this.#mostRows.clear();
    const earlier = this.#values.get(node)?.given;
    this.#budget.replace(earlier, value, sizingOfValue(node));
    const fault = assign();
    if (fault) this.#budget.replace(value, earlier, sizingOfValue(node));
    else this.#values.set(node, { given: value, shown: node.shown });
    return fault;
  }

  #count(nodes: readonly FormNode[]): void {
    for (const { definition, given } of nodes) {
      this.#budget.countComponent();
      this.#budget.countProps(definition, given);
    }
  }

  #countAfresh(nodes: readonly FormNode[]): FormSize {
    const size = new FormSize(nodes);
    for (const node of nodes) {
      const value = this.#values.get(node);
      if (value) size.setValue(node, value.given, () => undefined);
    }
    return size;
  }

  #releaseReplacedValues(): void {
    for (const [node, { given, shown }] of this.#values) {
      if (node.shown === shown) continue;
      this.#budget.replace(given, undefined, sizingOfValue(node));
      this.#values.delete(node);
      this.#mostRows.clear();
    }
  }
}
