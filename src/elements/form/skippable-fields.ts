import type { FormNode } from '../../form/form-node.js';
import { stackedHeight } from './first-screen.js';

/** From this many components on, the browser lays out only the fields near the screen. */
export const LONG_FORM = 60;

const FIELDS_PER_GROUP = 20;

const groupHeights = new WeakMap<Element, number>();

/**
 * Adds a field that the browser may skip. Fields that simply follow each other are skipped in groups: each thing to skip
 * costs every frame some time, and Chromium's autofill lays out skipped controls one such thing after the other.
 */
export function appendSkippable(parent: HTMLElement, field: HTMLElement, node: FormNode): void {
  const height = stackedHeight(node);
  const skippable = height ? groupWithRoom(parent) : field;
  skippable.toggleAttribute('data-skippable', true);
  if (!height) return parent.append(field);
  groupHeights.set(skippable, groupHeights.get(skippable)! + (field.hidden ? 0 : height));
  skippable.style.containIntrinsicBlockSize = `auto ${groupHeights.get(skippable)}px`;
  skippable.append(field);
}

function groupWithRoom(parent: HTMLElement): HTMLElement {
  const last = parent.lastElementChild as HTMLElement;
  if (groupHeights.has(last) && last.childElementCount < FIELDS_PER_GROUP) return last;
  const group = parent.appendChild(document.createElement('div'));
  groupHeights.set(group, 0);
  return group;
}
