import type { DateParts } from '../../formats/date-format.js';

/** The earliest and latest date or time that a panel offers. */
export interface Bounds {
  readonly min?: DateParts;
  readonly max?: DateParts;
}

export type Presentation = 'dialog' | 'inline' | 'static';

/** All that a panel, which loads on demand, knows of its field. */
export interface PanelLink {
  readonly field: HTMLElement;
  readonly presentation: Presentation;
  readonly label: string;
  readonly value: string;
  readonly format: string;
  readonly disabled: boolean;
  /** Changes the value, perhaps as one step of a drag. */
  pick(value: string): void;
  /** Ends a series of picks, and closes a pop-up. */
  finish(returnsFocus?: boolean): void;
  /** Closes a pop-up and restores the value that it opened with. */
  cancel(): void;
}
