import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { AssistantElement } from '../../../ui/assistant-element.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { shortened } from '../../../ui/long-text.js';
import { color, corner, rem } from '../../../ui/theme.js';
import { asking } from './structure-event.js';

const ICONS = { up: 'ArrowUpward', down: 'ArrowDownward', remove: 'DeleteOutline' };

const styles = css`
  #header,
  #removed {
    display: flex;
    align-items: center;
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.875)};
    overflow-wrap: anywhere;
  }

  #header {
    min-height: ${rem(2.5)};
    margin-bottom: 6px;
    font-weight: 600;
    break-after: avoid;
  }

  #line {
    flex: 1 0 8px;
    margin-inline: 12px 4px;
    border-top: 1px solid ${color('outline-variant')};
  }

  assistant-button {
    flex: none;
  }

  #removed {
    flex-wrap: wrap;
    justify-content: space-between;
    padding-block: 4px;
    padding-inline: 16px 4px;
    border: 1px solid transparent;
    border-radius: ${corner('medium')};
    background: ${color('surface-container-high')};
  }

  @media print {
    :host {
      break-inside: avoid;
    }

    assistant-button,
    #removed {
      display: none;
    }
  }
`;

/** The name and the buttons of one row. Once that is removed, it offers to bring it back. */
export class RowFrame extends AssistantElement {
  static override styles = [baseStyles, styles];

  @property() label = '';
  /** From 1. */
  @property({ type: Number }) number = 1;
  @property({ type: Boolean }) isLast = false;
  @property({ type: Boolean }) isRemovable = false;
  @property({ type: Boolean }) isRemoved = false;
  @property({ type: Boolean }) disabled = false;

  /** The element itself is the group, so that a page's tests find the fields inside it. */
  @property({ attribute: 'role', reflect: true }) groupRole: string | undefined;
  @property({ attribute: 'aria-label', reflect: true }) groupName: string | undefined;

  /** Gives the focus to the button of an action, or else to the first that can be pressed. */
  focusButton(action?: string): void {
    const enabled = [...this.renderRoot.querySelectorAll('assistant-button')].filter(({ disabled }) => !disabled);
    (enabled.find(({ id }) => id === action) ?? enabled[0])?.focus();
  }

  get #name(): string {
    return `${shortened(this.label.trim()) || this.localize('rows.label')} ${this.number}`;
  }

  protected override willUpdate(): void {
    [this.groupRole, this.groupName] = this.isRemoved ? [] : ['group', this.#name];
  }

  protected override render(): TemplateResult {
    const name = this.#name;
    if (this.isRemoved) return this.#renderRemoved(name);
    const isFirst = this.number === 1;
    const isAlone = isFirst && this.isLast;
    return html`<div id="header">
        <bdi aria-hidden="true">${name}</bdi>
        <span id="line"></span>
        ${isAlone ? nothing : this.#renderButton('up', this.localize('rows.up', { name }), !isFirst)}
        ${isAlone ? nothing : this.#renderButton('down', this.localize('rows.down', { name }), !this.isLast)}
        ${this.#renderButton('remove', this.localize('reading.remove', { name }), this.isRemovable)}
      </div>
      <slot></slot>`;
  }

  #renderButton(action: keyof typeof ICONS, text: string, isPossible: boolean): TemplateResult {
    return html`<assistant-button
      id=${action}
      is-icon-button
      variant="Text"
      color="Inherit"
      start-icon="Icons.Material.Filled.${ICONS[action]}"
      .text=${text}
      .disabled=${this.disabled || !isPossible}
      @click=${asking(this, action)}
    ></assistant-button>`;
  }

  #renderRemoved(name: string): TemplateResult {
    return html`<div id="removed">
      <span role="alert">${this.localize('reading.removed', { name })}</span>
      <assistant-button
        variant="Text"
        color="Primary"
        .text=${this.localize('form.undo')}
        .disabled=${this.disabled}
        @click=${asking(this, 'restore')}
      ></assistant-button>
    </div>`;
  }
}
