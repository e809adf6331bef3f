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
