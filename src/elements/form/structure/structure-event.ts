export const STRUCTURE_EVENT = 'structure-action';

/** What the user asks of a list of rows or of one row. A number asks for that step, from 0. */
export type StructureAction = 'add' | 'remove' | 'restore' | 'up' | 'down' | number;

/** A click listener that tells the form. The second click of a double click would hit what has come in between. */
export function asking(element: Element, action: StructureAction): (event: MouseEvent) => void {
  return ({ detail: clickCount }) => {
    if (clickCount > 1 && (action === 'remove' || action === 'restore')) return;
    element.dispatchEvent(new CustomEvent(STRUCTURE_EVENT, { detail: action, bubbles: true }));
  };
}
