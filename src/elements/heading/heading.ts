import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { HEADING } from '../../manifest/components/content.js';
import { baseStyles } from '../../ui/base.styles.js';
import { bounded } from '../../ui/bounded.js';
import { HostStyledElement } from '../../ui/host-styled-element.js';
import { longText } from '../../ui/long-text.js';
import { rem } from '../../ui/theme.js';

/** In rem, by level. */
const SIZES = [1.375, 1.1875, 1.0625, 1, 0.875, 0.8125];

/**
 * @tag assistant-heading
 */
export class AssistantHeading extends HostStyledElement {
  static override styles = [
    baseStyles,
    css`
      :host {
        font-weight: 600;
        line-height: 1.3;
        overflow-wrap: break-word;
      }

      div {
        unicode-bidi: plaintext;
      }
    `,
  ];

  @property() text = HEADING.defaults.Text;

  @property({ type: Number }) level = HEADING.defaults.Level;

  /** @internal */
  protected get hostStyles(): string {
    return `:host{font-size:${rem(SIZES[this.#level - 1]!)}}`;
  }

  protected override render(): TemplateResult {
    return html`<div role="heading" aria-level=${Math.min(this.#level + 1, 6)} ?hidden=${!this.text}>
      ${longText(this.text)}
    </div>`;
  }

  get #level(): number {
    return bounded(this.level, 2, 1, 6);
  }
}
