import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { baseStyles } from '../../ui/base.styles.js';

/**
 * A paragraph of plain text that keeps its line breaks.
 *
 * @tag assistant-text
 */
export class AssistantText extends AssistantElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        line-height: 1.5;
        overflow-wrap: anywhere;
        white-space: pre-line;
      }

      p {
        margin: 0;
      }
    `,
  ];

  /** The text. Markup in it is shown as it is written. */
  @property() content = '';

  protected override render(): TemplateResult {
    return html`<p>${this.content}</p>`;
  }
}
