import { css, html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { AssistantElement } from '../../../ui/assistant-element.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { shortened } from '../../../ui/long-text.js';
import { color, rem } from '../../../ui/theme.js';
import { asking } from './structure-event.js';

const styles = css`
  :host {
    display: flex;
    position: relative;
    flex-direction: column;
    gap: 12px;
  }

  #footer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px 12px;
  }

  p {
    margin: 0;
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.875)};
    overflow-wrap: anywhere;
  }

  #error {
    color: ${color('error')};
    white-space: pre-line;
  }

  @media print {
    #footer {
      display: none;
    }
  }
`;

/** The rows of a layout with `Repeat`, and the button that adds one. */
export class RowsElement extends AssistantElement {
  static override styles = [baseStyles, styles];

  @property() addText = '';
  /** The number of rows cannot change. */
  @property({ type: Boolean }) isFixed = false;
  @property({ type: Boolean }) isFull = false;
  @property({ type: Boolean }) disabled = false;
  /** Where a row has just been moved to, for screen readers. */
  @property({ type: Number }) movedTo = 0;
  @state() private error = '';

  /** For a message of `Validate` about the list as a whole. */
  setCustomValidity(message: string): void {
    this.error = message;
  }

  checkValidity(): boolean {
    return !this.error;
  }

  override focus(): void {
    this.renderRoot.querySelector<HTMLElement>(this.error ? '#error' : 'assistant-button')?.focus();
  }

  protected override render(): TemplateResult {
    const moved = this.movedTo ? this.localize('rows.moved', { number: this.movedTo }) : '';
    return html`<slot></slot>
      ${this.error ? html`<p id="error" tabindex="-1"><bdi>${shortened(this.error)}</bdi></p>` : nothing}
      ${this.isFixed ? nothing : this.#renderFooter()}
      <span class="visually-hidden" role="status">${moved}</span>`;
  }

  #renderFooter(): TemplateResult {
    return html`<div id="footer">
      <assistant-button
        variant="Outlined"
        color="Primary"
        start-icon="Icons.Material.Filled.Add"
        .text=${this.addText.trim() || this.localize('rows.add')}
        .disabled=${this.disabled || this.isFull}
        @click=${asking(this, 'add')}
      ></assistant-button>
      ${this.isFull ? html`<p>${this.localize('rows.full')}</p>` : nothing}
    </div>`;
  }
}
