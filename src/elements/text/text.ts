import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { TEXT } from '../../manifest/components/content.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { baseStyles } from '../../ui/base.styles.js';
import { longText } from '../../ui/long-text.js';

/**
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
        unicode-bidi: plaintext;
      }
    `,
  ];

  @property() content = TEXT.defaults.Content;

  protected override render(): TemplateResult {
    return html`<p>${longText(this.content)}</p>`;
  }
}
