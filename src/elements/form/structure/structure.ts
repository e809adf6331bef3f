import type { FormNode } from '../../../form/form-node.js';
import type { FormState } from '../../../form/form-state.js';
import { FormRow, RowList } from '../../../form/form-tree.js';
import type { Translator } from '../../../manifest/translator.js';

/** The element that stands for a node in place of its type's own. */
export interface Structure {
  readonly tag: string;
  readonly part: string;
  readonly properties: object;
}

export interface StructureContext {
  readonly state: FormState;
  readonly disabled: boolean;
  readonly translator: Translator;
}

export function structureOf(node: FormNode, context: StructureContext): Structure | undefined {
  const { steps } = context.state;
  if (node instanceof RowList) return listStructure(node, context);
  if (node instanceof FormRow) return rowStructure(node, context);
  if (!steps || (node !== steps.node && node.parent !== steps.node)) return undefined;

  const { shown, current } = steps;
  const nameOf = ({ props }: FormNode): string => context.translator.text(props.HeaderText as string);
  if (node === steps.node) {
    const properties = { names: shown.map(nameOf), current: shown.indexOf(current!), disabled: context.disabled };
    return { tag: 'afly-steps', part: 'steps', properties };
  }
  const properties = {
    name: nameOf(node),
    number: shown.indexOf(node) + 1,
    count: shown.length,
    current: node === current,
  };
  return { tag: 'afly-step', part: 'step', properties };
}

function listStructure(
  { props, rows, minRows, maxRows }: RowList,
  { translator, disabled }: StructureContext,
): Structure {
  const addText = translator.text(props.AddText as string);
  const properties = { addText, isFixed: minRows === maxRows, isFull: rows.length >= maxRows, disabled };
  return { tag: 'afly-rows', part: 'rows', properties };
}

/** No property holds the number of rows, so that a new row leaves the others alone. */
function rowStructure(row: FormRow, { translator, disabled }: StructureContext): Structure {
  const { props, rows, minRows, removed } = row.list;
  const isRemoved = removed?.row === row;
  const properties = {
    label: translator.text(props.RowLabel as string),
    number: (isRemoved ? removed.position : row.position) + 1,
    isLast: row === rows.at(-1),
    isRemovable: rows.length > minRows,
    isRemoved,
    disabled,
  };
  return { tag: 'afly-row', part: 'row', properties };
}
