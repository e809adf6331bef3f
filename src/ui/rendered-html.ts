import { css } from 'lit';

/** The element in a shadow root that holds what a server has rendered. */
export const RENDERED_ID = 'rendered';

const TEXT_CONTROLS = 'input:not([type]), input[type=search], textarea';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** The element's own card is drawn unseen, until it takes the place of the server's. */
export const renderedStyles = css`
  #card:has(~ #rendered) {
    height: 0;
    border-block-width: 0;
    overflow: clip;
    visibility: hidden;
  }
`;

const controlsOf = (element: Element | undefined): TextControl[] => [
  ...(element?.shadowRoot?.querySelectorAll<TextControl>(TEXT_CONTROLS) ?? []),
];

const fire = (control: TextControl, type: string): boolean => control.dispatchEvent(new Event(type, { bubbles: true }));

/** HTML from a server, in which the user may type until an element has drawn its own. Its elements never update. */
export class RenderedHtml {
  readonly element: HTMLElement;
  #composition: Promise<unknown> | undefined;

  private constructor(element: HTMLElement) {
    this.element = element;
    // The composition may have begun before the script came. A field keeps the `input` of its control to itself.
    const onInput = (event: Event): void => {
      if (!(event as InputEvent).isComposing) return;
      this.#composition ??= new Promise((end) => element.addEventListener('compositionend', end, { once: true }));
      void this.#composition.then(() => (this.#composition = undefined));
    };
    element.addEventListener('input', onInput, true);
  }

  static in({ shadowRoot }: Element): RenderedHtml | undefined {
    const element = shadowRoot?.getElementById?.(RENDERED_ID);
    return element ? new RenderedHtml(element) : undefined;
  }

  /** Resolves once no character is half typed, as with an input method for Japanese. */
  async composed(): Promise<void> {
    await this.#composition;
  }

  /** Takes back what the user has typed. */
  clear(): void {
    for (const field of this.element.querySelectorAll('*')) {
      for (const control of controlsOf(field)) control.value = control.defaultValue;
    }
  }

  /** Puts a text that the user could not yet see above what they have typed into a field, which would replace it. */
  keepAbove(field: Element, text: string): void {
    for (const control of controlsOf(field)) {
      if (control.value !== control.defaultValue && !control.value.includes(text))
        control.setRangeText(`${text}\n`, 0, 0);
    }
  }

  /** Gives way. Each rendered element hands its typed text, the focus and the caret to its successor. */
  replace(successors: ReadonlyMap<Element, Partial<HTMLElement> | undefined>): void {
    const focused = [...successors.keys()].find(({ shadowRoot }) => shadowRoot?.activeElement);
    const active = focused?.shadowRoot!.activeElement;
    const { scrollTop = 0 } = active ?? {};
    this.element.remove();
    const successor = (focused && successors.get(focused)) as HTMLElement | undefined;
    const twin = controlsOf(successor)[controlsOf(focused).indexOf(active as TextControl)];
    const link = successor?.shadowRoot?.querySelector<HTMLElement>(
      `[href="${CSS.escape(active!.getAttribute('href') ?? '')}"]`,
    );
    (twin ?? link ?? successor)?.focus({ preventScroll: true });

    for (const [rendered, live] of successors) {
      const twins = controlsOf(live as Element | undefined);
      controlsOf(rendered).forEach((control, index) => enter(control, twins[index], control === active));
    }
    if (!twin) return;
    const { value, selectionStart, selectionEnd, selectionDirection } = active as TextControl;
    if (twin.value === value) twin.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? 'none');
    twin.scrollTop = scrollTop;
  }
}

/** As if the user had typed it there, so that the field reads a number or a date in its own way. */
function enter({ value, defaultValue }: TextControl, twin: TextControl | undefined, hasFocus: boolean): void {
  if (!twin || value === defaultValue) return;
  twin.value = value;
  fire(twin, 'input');
  if (!hasFocus) return void fire(twin, 'change');
  // The browser itself fires `change` only if the user goes on to alter the text.
  twin.addEventListener('blur', () => twin.value === value && fire(twin, 'change'), { once: true });
}
