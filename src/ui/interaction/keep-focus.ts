import { selfAndAncestors } from '../ancestors.js';
import { drawnElements } from '../drawn-elements.js';

const CONTROLS = 'input, textarea, select, button, a[href], [tabindex="0"]';
const SECTION = 'assistant-layout-accordion-section';
const WATCHED = { attributeFilter: ['hidden', 'disabled', 'tabindex'] };

/** The control that had the focus last, and all that hold it on the screen, nearest first. */
let path: readonly Element[] = [];
/** Holds the focus while no control of the form can. */
let standIn: HTMLElement | undefined;
// A task later, all elements have drawn what one change means for them.
const observer = new MutationObserver(() => setTimeout(rescue));

const isField = (element: Element): boolean => element.hasAttribute('data-field');

/** Keeps the focus in the form when this control is closed away, hidden or disabled. */
export function keepFocus(control: Element): void {
  if (control === standIn) return;
  observer.disconnect();
  // The path of a focus event will not do: it ends at the shadow root within which the focus has moved.
  path = [...selfAndAncestors(control, { throughSlots: true })];
  // A modal panel keeps the focus from moving until it has left its field.
  const field = path.findIndex(isField);
  path.forEach((element, at) => observer.observe(element, { ...WATCHED, childList: at < field }));
  // It may have gone while this part was loading.
  setTimeout(rescue);
}

function rescue(): void {
  // A panel goes when its field is hidden or disabled, and the control in it along with it.
  const control = (path[0]?.isConnected ? path[0] : path.find(isField)) as HTMLElement | undefined;
  if (!control?.isConnected) return;
  if (standIn?.matches(':focus')) return focusIfUsable(control);
  const { activeElement, body } = control.ownerDocument;
  const hasMovedOn = activeElement !== body && !holdsFocus(control);
  if (isUsable(control) || hasMovedOn) return;

  const form = path.find(({ localName }) => localName === 'assistant-form');
  const closed = path.findLast((element) => element.localName === SECTION && !(element as Section).isExpanded);
  const header = closed?.shadowRoot?.querySelector('button');
  if (header && isUsable(header)) return header.focus();
  if (!form) return;

  const all = [...drawnElements(form)];
  const at = all.indexOf(control);
  const nearest = [...all.slice(at + 1), ...all.slice(0, at).reverse()].find(
    (element) => element.matches(CONTROLS) && isUsable(element),
  );
  if (nearest) (nearest as HTMLElement).focus();
  else holdFocus(form);
}

type Section = Element & { readonly isExpanded?: boolean };

/** The control gets the focus back when it is enabled again. */
function holdFocus(form: Element): void {
  const card = form.shadowRoot?.querySelector<HTMLElement>('[part=card]');
  if (!card?.checkVisibility()) return;
  standIn = card;
  card.tabIndex = -1;
  card.style.outline = 'none';
  card.focus({ preventScroll: true });
  // Or a click on the form's background would focus it.
  card.addEventListener('blur', () => card.removeAttribute('tabindex'), { once: true });
}

function focusIfUsable(control: HTMLElement): void {
  if (isUsable(control)) control.focus({ preventScroll: true });
}

function holdsFocus(control: Element): boolean {
  return (control.getRootNode() as ShadowRoot).activeElement === control;
}

function isUsable(control: Element): boolean {
  return !control.matches(':disabled, [aria-disabled=true]') && control.checkVisibility({ visibilityProperty: true });
}
