import type { FormNode } from '../../form/form-node.js';
import type { FormState } from '../../form/form-state.js';

/** More components of any kind and arrangement than fit on one screen. */
export const SCREENFUL = 24;

/** The least heights in pixels, with the gap below. */
const [FIELD, SIX_LINES] = [64, 190];

function leastHeight({ definition, props }: FormNode): number | undefined {
  if (!definition.field || props.Class || props.Style) return undefined;
  return definition.field.isMultiline?.(props) ? SIX_LINES : FIELD;
}

/** How many components fill the window. Too few would only show the rest a frame later. */
export function firstScreen({ root, nodes }: FormState): number {
  const stacked = new Set(root.props.Class || root.props.Style ? [] : root.children.slice(0, 2 * SCREENFUL));
  let count = 0;
  for (let screens = 0; screens < 1 && count < nodes.length; count++) {
    const height = stacked.has(nodes[count]!) && leastHeight(nodes[count]!);
    screens += height ? height / innerHeight : 1 / SCREENFUL;
  }
  return count;
}
