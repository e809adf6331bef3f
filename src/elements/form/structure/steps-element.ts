import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { AssistantElement } from '../../../ui/assistant-element.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { layoutStyles } from '../../../ui/layout-element.js';
import { shortened } from '../../../ui/long-text.js';
import { color, corner, rem } from '../../../ui/theme.js';
import { asking } from './structure-event.js';

const styles = css`
  :host {
    gap: 24px;
  }

  ol {
    --_marker: ${rem(2)};
    display: flex;
    flex-wrap: wrap;
    row-gap: 8px;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    container-type: inline-size;
    display: flex;
    position: relative;
    flex: 1 0 calc(var(--_marker) + 8px);
    flex-direction: column;
    align-items: center;
    gap: 6px;
    min-width: 0;
    color: ${color('on-surface-variant')};
    font-size: ${rem(0.875)};
    line-height: 1.3;
    text-align: center;
  }

  /* The line from the marker before. */
  li + li::before {
    content: '';
    position: absolute;
    top: calc(var(--_marker) / 2 - 1px);
    inset-inline-end: calc(50% + var(--_marker) / 2 + 4px);
    width: calc(100% - var(--_marker) - 8px);
    border-top: 2px solid ${color('outline-variant')};
  }

  li.reached::before {
    border-color: ${color('primary')};
  }

  .marker {
    display: grid;
    place-items: center;
    width: var(--_marker);
    height: var(--_marker);
    border: 1px solid ${color('outline')};
    border-radius: ${corner('full')};
    font-weight: 600;
  }

  [aria-current] {
    color: ${color('on-surface')};
    font-weight: 600;
  }

  [aria-current] .marker {
    border: 3px solid ${color('primary')};
    background: ${color('primary')};
    color: ${color('on-primary')};
  }

  .name {
    padding-inline: 4px;
    overflow-wrap: anywhere;
    hyphens: auto;
  }

  /* A name would break inside its words. The step's own heading names it. */
  @container (width < 104px) {
    .name {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  }

  @media print {
    ol {
      display: none;
    }
  }
`;

/** An accordion of steps: the list of all, above the one that shows. */
export class StepsElement extends AssistantElement {
  static override styles = [baseStyles, layoutStyles, styles];

  @property({ attribute: false }) names: readonly string[] = [];
  /** From 0. */
  @property({ type: Number }) current = 0;
  @property({ type: Boolean }) disabled = false;

  protected override render(): TemplateResult {
    return html`<ol aria-label=${this.localize('steps.list')} ?hidden=${this.names.length === 0}>
        ${this.names.map((name, at) => this.#renderStep(shortened(name), at))}
      </ol>
      <slot></slot>`;
  }

  #renderStep(name: string, at: number): TemplateResult {
    return html`<li class=${at <= this.current ? 'reached' : ''} aria-current=${at === this.current ? 'step' : nothing}>
      ${at < this.current ? this.#renderDone(name, at) : html`<span class="marker">${at + 1}</span>`}
      <bdi class="name">${name}</bdi>
    </li>`;
  }

  #renderDone(name: string, at: number): TemplateResult {
    return html`<assistant-button
      is-icon-button
      variant="Outlined"
      color="Primary"
      size="Small"
      start-icon="Icons.Material.Filled.Check"
      .text=${this.localize('steps.return', { name })}
      .disabled=${this.disabled}
      @click=${asking(this, at)}
    ></assistant-button>`;
  }
}
