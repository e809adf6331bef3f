import { css, html, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { AssistantElement } from '../../../ui/assistant-element.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { layoutStyles } from '../../../ui/layout-element.js';
import { shortened } from '../../../ui/long-text.js';
import { color, rem } from '../../../ui/theme.js';

const styles = css`
  h3 {
    margin: 0;
    font-size: ${rem(1.25)};
    font-weight: 600;
    line-height: 1.3;
    overflow-wrap: anywhere;
    break-after: avoid;
    /* Leaves room for the list of steps when the focus scrolls here. */
    scroll-margin-top: ${rem(7)};
  }

  /* It takes the focus only to be read out. */
  h3:focus-visible {
    outline: none;
  }

  #position {
    display: block;
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.875)};
    font-weight: 400;
  }

  /* A printout has all steps. */
  @media screen {
    :host(:not([current])) {
      display: none !important;
    }
  }
`;

/** One section of an accordion of steps. */
export class StepElement extends AssistantElement {
  static override styles = [baseStyles, layoutStyles, styles];

  @property() name = '';
  /** From 1, among the steps that are shown. */
  @property({ type: Number }) number = 1;
  @property({ type: Number }) count = 1;
  @property({ type: Boolean, reflect: true }) current = false;

  override focus(): void {
    this.renderRoot.querySelector('h3')?.focus();
  }

  protected override render(): TemplateResult {
    const { number, count } = this;
    return html`<h3 tabindex="-1">
        <span id="position">${this.localize('steps.position', { number, count })}</span>
        <bdi>${shortened(this.name)}</bdi>
      </h3>
      <slot></slot>`;
  }
}
