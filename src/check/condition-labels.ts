import type { Diagnostic } from '../common/diagnostic.js';
import type { DropdownItem } from '../common/items.js';
import { describeValue } from '../common/lua-value.js';
import type { FormNode } from '../form/form-node.js';
import type { FormState } from '../form/form-state.js';
import { rowOf } from '../form/form-tree.js';
import type { Condition } from '../manifest/definition.js';
import { describeComponent } from '../manifest/manifest.js';
import type { PluginText } from './plugin-text.js';

const MAX_WARNINGS = 100;

const fold = (text: string): string => text.trim().toLowerCase();

/**
 * Finds a `ShowWhen` that names an item by its label, or in another letter case. The form cannot warn of that in a plugin
 * with callbacks, since they may add any item.
 */
export function checkConditionLabels({ nodes, named }: FormState, text: PluginText): Diagnostic[] {
  const writtenValues = new Set(
    [...text.sources.keys()].flatMap((file) => {
      const outline = text.outline(file);
      return outline.tokens.flatMap((_, at) => {
        const key = outline.keyAt(at);
        return key?.name === 'Value' ? (outline.tokens[key.valueAt]?.text ?? []) : [];
      });
    }),
  );
  const offers = new Map<FormNode, Offer>();
  const found: Diagnostic[] = [];
  for (const node of nodes) {
    for (const [name, values] of (node.props.ShowWhen as Condition | undefined) ?? []) {
      const field = rowOf(node)?.own.named.get(name) ?? named.get(name);
      if (!field) continue;
      if (!offers.has(field)) offers.set(field, offerOf(field));
      const { offered, meanings } = offers.get(field)!;
      for (const wanted of values) {
        const meant = meanings.get(fold(wanted));
        if (!wanted || meant === undefined || offered.has(wanted) || writtenValues.has(wanted)) continue;
        const message =
          `${describeComponent(node)}: ShowWhen waits for ${describeComponent(field)} to be ${describeValue(wanted)}, ` +
          `which is no item's Value. Did you mean ${describeValue(meant)}?`;
        if (found.push({ level: 'warning', code: 'invalid-rule', message, ...node.component.place }) === MAX_WARNINGS)
          return found;
      }
    }
  }
  return found;
}

interface Offer {
  readonly offered: ReadonlySet<string>;
  /** The value that each label, and each value, stands for in any letter case. */
  readonly meanings: ReadonlyMap<string, string>;
}

function offerOf({ definition, props }: FormNode): Offer {
  const items = Object.entries(definition.props).flatMap(([key, { kind }]) =>
    kind === 'item' || kind === 'items' ? ((props[key] as DropdownItem | DropdownItem[] | undefined) ?? []) : [],
  );
  return {
    offered: new Set(items.map(({ value }) => value)),
    meanings: new Map(
      items.flatMap(({ value, display }) => [display, value].map((text) => [fold(text), value] as const)),
    ),
  };
}
