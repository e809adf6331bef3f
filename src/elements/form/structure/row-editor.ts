import type { FormActions } from '../../../form/form-actions.js';
import type { FormNode } from '../../../form/form-node.js';
import { FormRow, type RowList } from '../../../form/form-tree.js';
import type { RowFrame } from './row-frame.js';
import type { RowsElement } from './rows-element.js';
import type { StructureAction } from './structure-event.js';

/** Gives the elements of some nodes, once they are drawn. */
type ElementsOf = (nodes: readonly FormNode[]) => Promise<unknown[]>;

/** Does what the user asks of a list or a row, and moves the focus to where they go on. */
export async function editRows(
  node: FormRow | RowList,
  action: StructureAction,
  actions: FormActions,
  elementsOf: ElementsOf,
): Promise<void> {
  const list = node instanceof FormRow ? node.list : node;
  let row = node instanceof FormRow ? node : actions.addRow(list);
  if (action === 'restore') row = actions.restoreRow(list);
  else if (action === 'remove') actions.removeRow(row!);
  else if (action !== 'add') actions.moveRow(row!, row!.position + (action === 'up' ? -1 : 1));

  const fields = row && (action === 'add' || action === 'restore') ? row.own.fields : [];
  const drawn = await elementsOf([list, ...(row ? [row, ...fields] : [])]);
  const [rows, frame, ...controls] = drawn as [RowsElement?, RowFrame?, ...HTMLInputElement[]];
  if (!rows) return;
  // Only the limits on the form's size can refuse what a button offers.
  if (!row) return void (rows.isFull = true);
  rows.movedTo = action === 'up' || action === 'down' ? row.position + 1 : 0;
  const control = controls.find((control) => control && !control.disabled && !control.readOnly);
  control?.focus();
  if (!control?.matches(':focus-within')) frame?.focusButton(String(action));
}
