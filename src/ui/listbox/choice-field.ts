import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { baseStyles } from '../base.styles.js';
import { fieldBox, fieldBoxStyles, fieldNotes, type FieldBox } from '../field-box.js';
import { FieldElement } from '../field-element.js';
import { ArrowDropDown, ArrowDropUp } from '../generated/glyphs.js';
import { icon } from '../icon.js';
import { longText } from '../long-text.js';
import { closeOnEscape } from '../pop-up/escape.js';
import { toneStyles } from '../tone.js';
import { trackWork } from '../work.js';
import { choiceFieldStyles } from './choice-field.styles.js';
import { loadPlacing, OptionList, type Choices } from './option-list.js';

const OPENING_KEYS = ['ArrowDown', 'ArrowUp', 'Enter', ' '];

/** How a choice field looks while its list is closed. */
export interface Face extends Pick<FieldBox, 'label' | 'variant' | 'start' | 'end'> {
  readonly text: string;
  readonly helperText?: string;
}

/** A box that shows what is chosen and opens a list. The list exists only while it is open. */
export abstract class ChoiceField<Value extends string | readonly string[]> extends FieldElement<Value> {
  static override styles = [baseStyles, toneStyles, fieldBoxStyles, choiceFieldStyles];

  #list: OptionList | undefined;
  #opening: AbortController | undefined;
  #ownPress: Event | undefined;

  /** @internal */
  protected abstract get face(): Face;

  /** @internal Only read while the list is open. */
  protected abstract get choices(): Choices;

  /** @internal The properties that `choices` depends on. */
  protected abstract get choiceProperties(): readonly string[];

  /** @internal */
  protected get isOpen(): boolean {
    return this.#list !== undefined;
  }

  /** @internal */
  protected get arrow(): typeof ArrowDropDown | typeof ArrowDropUp {
    return this.isOpen ? ArrowDropUp : ArrowDropDown;
  }

  get #chosen(): readonly string[] {
    return typeof this.value === 'string' ? [this.value] : this.value;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#close();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.effectivelyDisabled || (changed.has('focused') && !this.focused)) this.#close();
    if (changed.has('focused') && this.focused) void loadPlacing();
    if (!this.choiceProperties.some((name) => changed.has(name))) return;
    this.#list?.setChoices(this.choices);
    // The value may follow from what is on offer, and a native form must hear of that.
    this.requestUpdate('value');
  }

  protected override render(): TemplateResult {
    const { text, helperText, ...look } = this.face;
    const { accessibleName, visibleError: error } = this;
    const control = html`<div
      id="control"
      role="combobox"
      part="control"
      tabindex=${this.effectivelyDisabled ? nothing : 0}
      aria-label=${accessibleName}
      aria-expanded=${this.isOpen}
      aria-controls=${this.isOpen ? 'list' : nothing}
      aria-activedescendant=${this.#list?.activeId ?? nothing}
      aria-describedby=${helperText || error ? 'notes' : nothing}
      aria-required=${this.required || nothing}
      aria-invalid=${error ? 'true' : nothing}
      aria-disabled=${this.effectivelyDisabled || nothing}
    >
      <bdi>${longText(text)}</bdi>
    </div>`;
    const box = fieldBox({
      end: icon(this.arrow),
      ...look,
      required: this.required,
      focused: this.focused,
      populated: text !== '',
      disabled: this.effectivelyDisabled,
      invalid: error !== '',
      control,
    });
    return html`<div @click=${this.#onClick} @keydown=${this.#onKey} @pointerdown=${this.#noteOwnPress}>
        ${box}${this.#list?.render(accessibleName, this.#chosen)}
      </div>
      ${fieldNotes({ helperText, error })}`;
  }

  protected override updated(): void {
    this.#list?.rendered();
  }

  #open(cause: Event): void {
    this.#focusControl();
    const owner = {
      root: this.renderRoot,
      localize: this.localize.bind(this),
      choose: this.#choose.bind(this),
      redraw: () => this.requestUpdate(),
      close: () => this.#finish(),
      track: (work: Promise<void>) => void trackWork(this, 'render', work),
    };
    this.#list = new OptionList(owner, this.choices, this.#chosen, cause.type === 'keydown');
    const { signal } = (this.#opening = new AbortController());
    closeOnEscape(this, () => this.#finish(), signal);
    // On a touch screen, a tap elsewhere does not always take the focus away.
    this.ownerDocument.addEventListener('pointerdown', this.#onPointerDown, { signal });
    this.requestUpdate();
    // The key that has opened it may be meant for the filter.
    this.performUpdate();
  }

  #close(): void {
    if (!this.#list) return;
    this.#list = undefined;
    this.#opening?.abort();
    this.requestUpdate();
  }

  #finish(): void {
    this.#focusControl();
    this.#close();
  }

  #focusControl(): void {
    this.renderRoot.querySelector<HTMLElement>('#control')!.focus({ preventScroll: true });
  }

  #choose(values: readonly string[], isOn: boolean): void {
    const before = this.value;
    if (typeof before === 'string') {
      this.#finish();
      if (!isOn) return;
      this.edit(values[0] as Value);
    } else {
      const after = new Set(before);
      for (const value of values) after[isOn ? 'add' : 'delete'](value);
      this.edit([...after] as readonly string[] as Value);
    }
    this.commit();
  }

  #onClick(event: Event): void {
    if (this.effectivelyDisabled || (event.target as Element).closest('#popup')) return;
    if (this.isOpen) this.#finish();
    else this.#open(event);
  }

  #onKey(event: KeyboardEvent): void {
    const { key } = event;
    if (event.isComposing || this.effectivelyDisabled) return;
    const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
    if (key === 'Tab' || (isShortcut && key === 'Enter')) return this.isOpen ? this.#finish() : undefined;
    if (isShortcut) return;
    if (!this.#list) {
      const onlyOpens = OPENING_KEYS.includes(key);
      if (!onlyOpens && key.length > 1 && key !== 'Home' && key !== 'End') return;
      this.#open(event);
      if (onlyOpens) return event.preventDefault();
    }
    if (event.altKey && key === 'ArrowUp') this.#finish();
    else if (!this.#list!.press(event, (event.target as Element).localName === 'input')) return;
    event.preventDefault();
    event.stopPropagation();
  }

  #noteOwnPress(event: Event): void {
    this.#ownPress = event;
  }

  /** The event's path would not tell from the document whether it came from a field inside a closed shadow root. */
  readonly #onPointerDown = (event: Event): void => {
    if (event !== this.#ownPress) this.#close();
  };
}
