import { LIMITS } from './limits.js';

import type { Color } from './vocabulary.js';

/** One choice of a dropdown. */
export interface DropdownItem {
  readonly value: string;
  readonly display: string;
}

/** One line of a list. */
export interface ListItem {
  readonly type?: 'TEXT' | 'LINK';
  readonly text: string;
  readonly href?: string;
  readonly icon?: string;
  readonly iconColor?: Color;
}

/** Only `http`, `https` and `mailto` make a link. */
export function isLinkTarget(href: string): boolean {
  return /^(https?:\/\/|mailto:)\S/i.test(href.trim());
}

export function charactersIn(items: readonly DropdownItem[]): number {
  return items.reduce((sum, { display }) => sum + String(display).length, 0);
}

/** Whether the items are few enough to be drawn at once, as radio buttons or checkboxes. */
export function fitsList(items: readonly DropdownItem[]): boolean {
  return items.length <= LIMITS.listedItems && charactersIn(items) <= LIMITS.listedCharacters;
}
