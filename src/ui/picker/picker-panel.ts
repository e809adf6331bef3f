import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { AssistantElement } from '../assistant-element.js';
import { shortened } from '../long-text.js';
import { trackWork } from '../work.js';
import type { PanelLink } from './panel-link.js';
import { showPopUp } from './pop-up.js';

/**
 * The surface of a picker's panel. A pop-up exists only while it is open.
 *
 * @internal
 */
export abstract class PickerPanel extends AssistantElement {
  @property({ attribute: false }) link!: PanelLink;

  /** Whether a pop-up stays open after a pick, and so has an OK button. */
  protected readonly needsConfirming: boolean = true;

  /** The value that the panel shows. It may know more than that says, such as the hue of a grey. */
  #shown: { value: string; format: string } | undefined;
  #popUp: AbortController | undefined;

  /** Shows a value that came from elsewhere. It may be empty or unreadable. */
  protected abstract adopt(value: string): void;

  protected abstract renderContent(): TemplateResult;

  protected abstract focusContent(): Promise<void> | void;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#popUp?.abort();
  }

  protected pick(value: string): void {
    this.#shown = { value, format: this.link.format };
    this.link.pick(value);
  }

  /** Ends one gesture. In a pop-up, more may follow until the user confirms. */
  protected endGesture(): void {
    if (this.link.presentation === 'static') this.link.finish();
  }

  /** A button beside Clear. */
  protected renderShortcut(): TemplateResult | typeof nothing {
    return nothing;
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { value, format } = this.link;
    if (!changed.has('link') || (value === this.#shown?.value && format === this.#shown.format)) return;
    this.#shown = { value, format };
    this.adopt(value);
  }

  protected override render(): TemplateResult {
    const { presentation, label, disabled } = this.link;
    // With a tabindex, a click on empty space does not send the focus to the field's input.
    const content = html`<div class="content" tabindex="-1" @keydown=${this.#onKeyDown}>
      ${presentation === 'dialog' && label ? html`<div class="title" aria-hidden="true">${shortened(label)}</div>` : nothing}
      ${this.renderContent()}
      <div class="actions">
        <button data-ripple class="action" @click=${this.#clear}>${this.localize('picker.clear')}</button>
        ${this.renderShortcut()} ${presentation === 'static' ? nothing : this.#renderExits()}
      </div>
    </div>`;
    return presentation === 'static'
      ? html`<div class="surface" part="panel" role="group" aria-label=${label} ?inert=${disabled}>${content}</div>`
      : html`<dialog
          class="surface"
          part="panel"
          aria-label=${label}
          popover=${presentation === 'inline' ? 'manual' : nothing}
        >
          ${content}
        </dialog>`;
  }

  protected override updated(): void {
    const dialog = this.renderRoot.querySelector('dialog');
    if (!dialog || !this.isConnected || this.#popUp) return;
    this.#popUp = new AbortController();
    const shown = showPopUp(dialog, this.link, this.#popUp.signal);
    void trackWork(this, 'render', Promise.all([shown, this.focusContent()]));
  }

  #renderExits(): TemplateResult {
    const confirm = html`<button data-ripple class="action" @click=${() => this.link.finish()}>
      ${this.localize('picker.confirm')}
    </button>`;
    return html`<button data-ripple class="action cancel" @click=${() => this.link.cancel()}>
        ${this.localize('picker.cancel')}</button
      >${this.needsConfirming ? confirm : nothing}`;
  }

  #clear(): void {
    this.adopt('');
    this.pick('');
    this.link.finish();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || (event.composedPath()[0] as Element).matches('button, select'))
      return;
    // Or the key would go on to press the button that gets the focus back.
    event.preventDefault();
    this.link.finish();
  }
}
