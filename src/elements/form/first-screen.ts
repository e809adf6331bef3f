import type { FormNode } from '../../form/form-node.js';
import type { FormState } from '../../form/form-state.js';

/** More components of any kind and arrangement than fit on one screen. */
export const SCREENFUL = 24;

/** The least heights in pixels, with the gap below. */
const [FIELD, SIX_LINES] = [64, 190];

const isStyled = ({ props }: FormNode): boolean => Boolean(props.Class || props.Style);

/** The least height of a field that stands in the form's own column, as long as the plugin has styled neither. */
export function stackedHeight(node: FormNode): number | undefined {
  const { definition, props, parent } = node;
  if (!definition.field || parent!.parent || isStyled(node) || isStyled(parent!)) return undefined;
  return definition.field.isMultiline?.(props) ? SIX_LINES : FIELD;
}

/** How many components fill the window. Too few would only show the rest a frame later. */
export function firstScreen({ nodes }: FormState): number {
  let count = 0;
  for (let screens = 0; screens < 1 && count < nodes.length; count++) {
    const height = stackedHeight(nodes[count]!);
    screens += height ? height / innerHeight : 1 / SCREENFUL;
  }
  return count;
}
