import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Color, Size, Variant } from '../../common/vocabulary.js';
import { BUTTON_GROUP } from '../../manifest/components/buttons.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { baseStyles } from '../../ui/base.styles.js';
import type { AssistantButton } from '../button/button.js';
import { buttonGroupStyles } from './button-group.styles.js';

/**
 * @tag assistant-button-group
 * @slot - The `<assistant-button>` elements.
 * @csspart group - The box around the buttons.
 */
export class AssistantButtonGroup extends AssistantElement {
  static override styles = [baseStyles, buttonGroupStyles];

  @property() variant: Variant = BUTTON_GROUP.defaults.Variant;

  @property() color: Color = BUTTON_GROUP.defaults.Color;

  @property() size: Size = BUTTON_GROUP.defaults.Size;

  @property({ type: Boolean, attribute: 'override-styles' }) overrideStyles = BUTTON_GROUP.defaults.OverrideStyles;

  @property({ type: Boolean }) vertical = BUTTON_GROUP.defaults.Vertical;

  @property({ type: Boolean, attribute: 'drop-shadow' }) dropShadow = BUTTON_GROUP.defaults.DropShadow;

  protected override render(): TemplateResult {
    const classes = `${this.vertical ? 'column' : 'row'} ${this.dropShadow ? 'raised' : ''}`;
    return html`<div role="group" part="group" class=${classes}><slot @slotchange=${this.#fitButtons}></slot></div>`;
  }

  protected override updated(): void {
    for (const button of this.children) (button as Partial<ReactiveElement>).requestUpdate?.();
    this.#fitButtons();
  }

  #fitButtons(): void {
    const isFullWidth = [...this.children].some((button) => (button as Partial<AssistantButton>).isFullWidth);
    this.toggleAttribute('data-full-width', isFullWidth);
  }
}
