import type { LuaValue } from '../common/lua-value.js';
import { SizeBudget, type Sizing } from '../manifest/size-budget.js';
import type { FormNode } from './form-node.js';
import type { FormState } from './form-state.js';

const sizes = new WeakMap<FormState, FormSize>();

const sizingOfValue = (node: FormNode): Sizing => ({ exposure: node.definition.field?.display ? 'shown' : 'value' });

/** Keeps what a form holds within the limits, however many callbacks add to it. What the user enters does not count. */
export class FormSize {
  /** It is first counted when an update needs it, which most forms never do. */
  static of(state: FormState): FormSize {
    const size = sizes.get(state) ?? new FormSize(state);
    sizes.set(state, size);
    size.#releaseReplacedValues();
    return size;
  }

  readonly #budget = new SizeBudget();
  /** What callbacks have set, as they wrote it and as the field took it. */
  readonly #values = new Map<FormNode, { readonly given: LuaValue; readonly shown: unknown }>();

  private constructor({ nodes }: FormState) {
    for (const { definition, component } of nodes) {
      this.#budget.countComponent();
      this.#budget.countProps(definition, component.given);
    }
  }

  /** Counts a prop's new value in place of its present one, or throws. */
  countProp({ definition, given }: FormNode, key: string, value: LuaValue): void {
    const prop = definition.props[key]!;
    const present = given.fields.get(key);
    this.#budget.replace(present ?? (prop.weight && (prop.default as LuaValue)), value, prop, given);
  }

  /** Throws if there is no room for the value. Else it calls `assign`, which gives a fault if the field refuses it. */
  setValue(node: FormNode, value: LuaValue, assign: () => string | undefined): string | undefined {
    const earlier = this.#values.get(node)?.given;
    this.#budget.replace(earlier, value, sizingOfValue(node));
    const fault = assign();
    if (fault) this.#budget.replace(value, earlier, sizingOfValue(node));
    else this.#values.set(node, { given: value, shown: node.shown });
    return fault;
  }

  #releaseReplacedValues(): void {
    for (const [node, { given, shown }] of this.#values) {
      if (node.shown === shown) continue;
      this.#budget.replace(given, undefined, sizingOfValue(node));
      this.#values.delete(node);
    }
  }
}
