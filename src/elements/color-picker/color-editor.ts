import type { MessageId, MessageParameters } from '../../ui/localize.js';
import type { Hsva } from './color-model.js';

/** What each control of the colour panel works on. */
export interface ColorEditor {
  readonly color: Hsva;
  /** While the field holds no colour, `color` is only where the controls start. */
  readonly isEmpty: boolean;
  readonly hasAlpha: boolean;
  change(color: Partial<Hsva>): void;
  endGesture(): void;
  localize(message: MessageId, parameters?: MessageParameters): string;
}
