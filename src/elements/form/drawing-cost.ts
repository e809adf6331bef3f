import type { LuaValue } from '../../common/lua-value.js';
import type { FormNode } from '../../form/form-node.js';
import { exposureOf } from '../../manifest/size-budget.js';
import { costOfText } from '../../ui/slices.js';

/** How many plain fields could be drawn in the time that this component takes. */
export function drawingCost({ definition, props, given, shown }: FormNode): number {
  let cost = 1 + costOfText(shown);
  for (const key in definition.props) {
    const prop = definition.props[key]!;
    if (prop.weight) cost += prop.weight.of(given.fields.get(key) ?? (prop.default as LuaValue), given);
    if (props[key] && exposureOf(prop) === 'shown') cost += costOfText(props[key]);
  }
  return cost;
}
