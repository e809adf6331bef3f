import { keepFocus } from './keep-focus.js';
import { addRipple } from './ripple.js';

/** What a control needs only once the pointer or the focus has come to it. */
export function onInteraction(type: string, path: readonly EventTarget[]): void {
  const elements = path.filter((target) => target instanceof Element);
  const button = elements.find((element) => element instanceof HTMLButtonElement);
  if (button) addRipple(button);
  if (type === 'focusin') keepFocus(elements[0]!);
}
