import type { FormNode } from '../../form/form-node.js';
import { drawingCost } from './drawing-cost.js';
import { stackedHeight } from './first-screen.js';

/** From this many components on, the browser lays out only the fields near the screen. */
export const LONG_FORM = 60;

/** A group is laid out in one step, so it holds no more than the worth of so many plain fields. */
const GROUP_COST = 20;

const groups = new WeakMap<Element, { cost: number; height: number }>();

/**
 * Adds a field that the browser may skip. Fields that simply follow each other are skipped in groups: each thing to skip
 * costs every frame some time, and Chromium's autofill lays out skipped controls one such thing after the other.
 */
export function appendSkippable(parent: HTMLElement, field: HTMLElement, node: FormNode): void {
  const height = stackedHeight(node);
  if (!height) {
    field.toggleAttribute('data-skippable', true);
    return parent.append(field);
  }
  const group = groupWithRoom(parent);
  const size = groups.get(group)!;
  size.cost += drawingCost(node);
  if (!field.hidden) size.height += height;
  group.style.containIntrinsicBlockSize = `auto ${size.height}px`;
  group.append(field);
}

function groupWithRoom(parent: HTMLElement): HTMLElement {
  const last = parent.lastElementChild as HTMLElement;
  if ((groups.get(last)?.cost ?? GROUP_COST) < GROUP_COST) return last;
  const group = parent.appendChild(document.createElement('div'));
  group.toggleAttribute('data-skippable', true);
  groups.set(group, { cost: 0, height: 0 });
  return group;
}
