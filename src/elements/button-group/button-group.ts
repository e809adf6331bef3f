import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Color, Size, Variant } from '../../common/vocabulary.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { baseStyles } from '../../ui/base.styles.js';
import type { AssistantButton } from '../button/button.js';
import { buttonGroupStyles } from './button-group.styles.js';

/**
 * Buttons joined in a row or a column. A row wraps where it has no room.
 *
 * @tag assistant-button-group
 * @slot - The `<assistant-button>` elements.
 * @csspart group - The box around the buttons.
 */
export class AssistantButtonGroup extends AssistantElement {
  static override styles = [baseStyles, buttonGroupStyles];

  /** The variant of each button that leaves its own at the default. */
  @property() variant: Variant = 'Filled';

  /** The colour of each button that leaves its own at the default. */
  @property() color: Color = 'Default';

  /** The size of each button that leaves its own at the default. */
  @property() size: Size = 'Medium';

  /** Gives every button the group's variant, colour and size, whatever its own are. */
  @property({ type: Boolean, attribute: 'override-styles' }) overrideStyles = false;

  /** Puts the buttons in a column. */
  @property({ type: Boolean }) vertical = false;

  /** Gives filled buttons a shadow. */
  @property({ type: Boolean, attribute: 'drop-shadow' }) dropShadow = true;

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
