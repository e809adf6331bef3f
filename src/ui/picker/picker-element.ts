import { html, isServer, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Color, PickerVariant } from '../../common/vocabulary.js';
import { DATE_PICKER } from '../../manifest/components/pickers.js';
import { baseStyles } from '../base.styles.js';
import { fieldBox, fieldBoxStyles, fieldNotes } from '../field-box.js';
import { icon, type IconSource } from '../icon.js';
import { keyword } from '../keyword.js';
import { styleMap } from '../style-map.js';
import { tone, toneStyles } from '../tone.js';
import type { MessageId } from '../localize.js';
import { trackWork } from '../work.js';
import type { PanelLink, Presentation } from './panel-link.js';
import { pickerStyles } from './picker.styles.js';
import { TypedField } from './typed-field.js';

/** What sets one kind of picker apart. */
export interface PickerKind {
  readonly glyph: IconSource;
  /** Names the button that opens the panel. */
  readonly choose: MessageId;
  readonly defaultPresentation: Presentation;
  /** Registers the panel's tag. */
  load(): Promise<unknown>;
}

/** A typed field with a panel to pick from. The panel loads when it is first needed. */
export abstract class PickerElement extends TypedField {
  static override styles = [baseStyles, toneStyles, fieldBoxStyles, pickerStyles];

  @property() color: Color = DATE_PICKER.defaults.Color;

  @property({ type: Number }) elevation = DATE_PICKER.defaults.Elevation;

  @property({ attribute: 'picker-variant' }) pickerVariant: PickerVariant = DATE_PICKER.defaults.PickerVariant;

  @state() private panelStatus: 'loading' | 'ready' | 'failed' | undefined;
  /** Set while a pop-up is open. */
  @state() private opening: { readonly opener: HTMLElement; value: string } | undefined;

  /** @internal */
  protected abstract readonly kind: PickerKind;

  /** @internal */
  protected abstract renderPanel(link: PanelLink): TemplateResult;

  /** @internal */
  protected abstract renderField(): TemplateResult;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.opening = undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // A pop-up that is slow to load must not take the focus from where the user has gone since.
    const isLeft = this.panelStatus === 'loading' && changed.get('focused') && !this.focused;
    if (this.opening && (isLeft || this.effectivelyDisabled || changed.has('pickerVariant'))) {
      this.opening = undefined;
      this.commit();
    }
    // A panel that always shows has no button, so entering the field tries a failed download again.
    const isRetry = this.panelStatus === 'failed' && changed.has('focused') && this.focused;
    if (this.#presentation === 'static' && !isServer && (!this.panelStatus || isRetry)) void this.#load();
  }

  protected override render(): TemplateResult {
    const presentation = this.#presentation;
    const showsPanel = presentation === 'static' ? this.panelStatus !== 'failed' : this.opening;
    const elevation = Math.max(0, Math.min(this.elevation ?? 6, 25));
    // The calendar takes its styles once, so a move into another document draws the panel afresh.
    return html`<div
      class="${tone(this.color ?? 'Primary')} ${presentation}"
      style=${styleMap({ '--_elevation': elevation })}
      @keydown=${this.#onKeyDown}
    >
      ${this.renderField()}
      ${this.panelStatus === 'failed' ? html`<p class="error" role="alert">${this.localize('picker.loadFailed')}</p>` : nothing}
      ${showsPanel ? keyed(this.ownerDocument, this.renderPanel(this.#link)) : nothing}
    </div>`;
  }

  /** @internal The outline around one input for each placeholder, and the notes below it. */
  protected renderBox(placeholders: string[], helperText = '', start?: TemplateResult): TemplateResult {
    const { accessibleName: label, visibleError: error } = this;
    const names =
      placeholders.length > 1
        ? (['picker.start', 'picker.end'] as const).map((message) => this.localize(message, { label }))
        : [label];
    const [first, second] = names.map((name, index) =>
      this.renderInput(index, name, placeholders[index]!, Boolean(helperText || error)),
    );
    const box = fieldBox({
      label: this.label,
      required: this.required,
      focused: this.focused,
      populated: [...this.texts, ...placeholders].some(Boolean),
      disabled: this.effectivelyDisabled,
      invalid: Boolean(error),
      start,
      end: this.#presentation !== 'static' && this.#renderToggle(),
      control: html`<div class="inputs">${first}${second && html`<span aria-hidden="true">–</span>${second}`}</div>`,
    });
    return html`${box}${fieldNotes({ helperText, error })}`;
  }

  #renderToggle(): TemplateResult {
    const { glyph, choose } = this.kind;
    return html`<button
      part="toggle"
      aria-label=${this.localize(choose, { label: this.accessibleName })}
      aria-haspopup="dialog"
      aria-expanded=${Boolean(this.opening)}
      ?disabled=${this.effectivelyDisabled}
      @click=${(event: Event) => (this.opening ? this.#close() : this.#open(event.currentTarget))}
    >
      ${icon(glyph)}
    </button>`;
  }

  get #presentation(): Presentation {
    const variant = keyword(this.pickerVariant);
    return /^(dialog|inline|static)$/.test(variant) ? (variant as Presentation) : this.kind.defaultPresentation;
  }

  get #link(): PanelLink {
    return {
      field: this,
      presentation: this.#presentation,
      label: this.accessibleName,
      value: this.value,
      format: this.format,
      disabled: this.effectivelyDisabled,
      pick: (value) => this.pick(value),
      finish: (returnsFocus) => this.#close(returnsFocus),
      cancel: () => {
        this.revert(this.opening?.value ?? this.value);
        this.#close();
      },
    };
  }

  /** @internal */
  protected override commit(): void {
    // What the user types beside an open pop-up is not the pop-up's to take back.
    if (this.opening) this.opening.value = this.value;
    super.commit();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (!event.altKey || event.key !== 'ArrowDown' || this.opening || this.#presentation === 'static') return;
    event.preventDefault();
    this.#open(event.target);
  }

  #open(opener: EventTarget | null): void {
    this.commit();
    this.opening = { opener: opener as HTMLElement, value: this.value };
    if (this.panelStatus !== 'ready') void this.#load();
  }

  #close(returnsFocus = true): void {
    const opener = this.opening?.opener;
    this.opening = undefined;
    // Nothing outside a modal dialog can take the focus until that is gone.
    this.performUpdate();
    if (returnsFocus) opener?.focus({ preventScroll: true });
    this.commit();
  }

  async #load(): Promise<void> {
    this.panelStatus = 'loading';
    try {
      await trackWork(this, 'render', this.kind.load());
      this.panelStatus = 'ready';
    } catch {
      this.panelStatus = 'failed';
      this.opening = undefined;
    }
  }
}
