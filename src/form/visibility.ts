import type { Diagnostic } from '../common/diagnostic.js';
import { describeValue } from '../common/lua-value.js';
import type { Condition } from '../manifest/definition.js';
import { describeComponent } from '../manifest/manifest.js';
import { suggestion } from '../manifest/nearest-name.js';
import type { FormNode } from './form-node.js';
import { callbackKey, isInForm, rowOf, type FormIndex } from './form-tree.js';

/** One entry of a `ShowWhen`. */
interface Test {
  readonly field: FormNode;
  readonly values: readonly string[];
}

/** Suggestions are costly, and a plugin can make any number of faults. */
const MAX_WARNINGS = 100;

/** Knows which components `Hidden` and `ShowWhen` hide. A change costs only what depends on it. */
export class Visibility {
  /** The conditions that were ignored, and why. */
  readonly warnings: Diagnostic[] = [];
  readonly #hidden = new Set<FormNode>();
  readonly #tests = new Map<FormNode, Test[]>();
  readonly #dependents = new Map<FormNode, FormNode[]>();

  constructor(index: FormIndex) {
    const { nodes } = index;
    for (const node of nodes) if (node.props.ShowWhen) this.#resolve(node, index);
    this.#dropCycles();
    this.#warnOfUnmet(nodes);
    for (const [node, tests] of this.#tests) {
      for (const { field } of tests) {
        if (!this.#dependents.get(field)?.push(node)) this.#dependents.set(field, [node]);
      }
    }
    this.#settle(nodes.filter(({ props }) => props.Hidden || props.ShowWhen));
  }

  isShown(node: FormNode): boolean {
    return !this.#hidden.has(node);
  }

  /** Follows a change of a component's value or props. Gives the components that have come or gone. */
  follow(node: FormNode): Iterable<FormNode> {
    return this.#settle([node, ...(this.#dependents.get(node) ?? [])]);
  }

  #settle(nodes: readonly FormNode[]): Set<FormNode> {
    const toggled = new Set<FormNode>();
    const due = new Set(nodes);
    for (const node of due) {
      due.delete(node);
      if (this.#shouldShow(node) === this.isShown(node)) continue;
      for (const set of [this.#hidden, toggled]) if (!set.delete(node)) set.add(node);
      for (const next of [...node.children, ...(this.#dependents.get(node) ?? [])]) due.add(next);
    }
    return toggled;
  }

  #shouldShow(node: FormNode): boolean {
    if (node.props.Hidden || (node.parent && !this.isShown(node.parent))) return false;
    return (
      this.#tests.get(node)?.every((test) => this.isShown(test.field) && isInForm(test.field) && matches(test)) ?? true
    );
  }

  #resolve(node: FormNode, index: FormIndex): void {
    const own = rowOf(node)?.own.namedFields;
    const find = (name: string): FormNode | undefined => own?.get(name) ?? index.fieldAt(name);
    const condition = [...(node.props.ShowWhen as Condition)];
    const [unknown] = condition.find(([name]) => !find(name)) ?? [];
    if (unknown !== undefined) {
      const hint = (): string =>
        suggestion(
          unknown,
          index.fields.map(({ name }) => name),
        );
      return this.#warn(node, () => `names ${describeValue(unknown)}, which is no field, so it was ignored.${hint()}`);
    }
    this.#tests.set(
      node,
      condition.map(([name, values]) => ({ field: find(name)!, values })),
    );
  }

  /** A mistyped value would hide its component for good, without a word. */
  #warnOfUnmet(nodes: readonly FormNode[]): void {
    const canItemsChange = nodes.some((node) => node.props[callbackKey(node) ?? '']);
    const possible = new Map<FormNode, Set<string> | undefined>();
    for (const [node, tests] of this.#tests) {
      for (const { field, values } of tests) {
        if (!possible.has(field)) possible.set(field, possibleValues(field, canItemsChange));
        const stray = values.find((value) => possible.get(field)?.has(value) === false);
        if (stray === undefined && values.length > 0) continue;
        const wanted = stray === undefined ? 'one of an empty list' : describeValue(stray);
        const hint = (): string => suggestion(stray ?? '', possible.get(field) ?? []);
        this.#warn(node, () => `waits for ${describeComponent(field)} to be ${wanted}, which it never is.${hint()}`);
      }
    }
  }

  /** A depth-first search with a stack of its own, since a chain of conditions can be as long as the form. */
  #dropCycles(): void {
    const done = new Set<FormNode>();
    for (const start of this.#tests.keys()) {
      const path = [start];
      const onPath = new Set(path);
      for (let node; (node = path.at(-1));) {
        const needs = [node.parent, ...(this.#tests.get(node) ?? []).map(({ field }) => field)];
        const next = needs.find((other) => other && !done.has(other));
        if (!next) done.add(path.pop()!);
        else if (!onPath.has(next)) onPath.add(path[path.push(next) - 1]!);
        else {
          const rest = path.splice(path.lastIndexOf(next) + 1);
          for (const member of rest) onPath.delete(member);
          this.#dropCycle([next, ...rest, next]);
        }
      }
    }
  }

  /** Each member depends on the next: by its condition, or by standing inside it. */
  #dropCycle(cycle: readonly FormNode[]): void {
    const names = cycle.slice(0, 10).map((node) => node.name.slice(0, 100) || node.definition.type);
    cycle.forEach((node, at) => {
      if (!this.#tests.get(node)?.some(({ field }) => field === cycle[at + 1])) return;
      this.#tests.delete(node);
      this.#warn(node, () => `depends on itself in a circle (${names.join(' → ')}), so it was ignored.`);
    });
  }

  #warn(node: FormNode, fault: () => string): void {
    if (this.warnings.length >= MAX_WARNINGS) return;
    const message = `${describeComponent(node)}: ShowWhen ${fault()}`;
    this.warnings.push({ level: 'warning', code: 'invalid-rule', message, ...node.component.place });
  }
}

/** Nothing if the field can come to hold any value. */
function possibleValues({ definition, props, value }: FormNode, canItemsChange: boolean): Set<string> | undefined {
  if (typeof value === 'boolean') return new Set(['true', 'false']);
  const offered = canItemsChange ? undefined : definition.field?.offeredValues?.(props);
  return offered && new Set(['', ...offered]);
}

function matches({ field, values }: Test): boolean {
  const { value } = field;
  if (typeof value === 'object') return values.some((wanted) => (wanted ? value.includes(wanted) : !value.length));
  if (typeof value === 'string' && !value.trim()) return values.some((wanted) => !wanted.trim());
  if (field.isNumeric) return values.some((wanted) => wanted && Number(wanted) === Number(value));
  // A picker's value is in its own format, and a condition may name it in any that the picker reads.
  return values.some((wanted) => field.read(wanted) === String(value));
}
