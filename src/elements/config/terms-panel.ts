import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Terms } from '../../enterprise/configuration.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { baseStyles } from '../../ui/base.styles.js';
import { renderMarkdown } from '../../ui/markdown/markdown.js';
import { markdownStyles } from '../../ui/markdown/markdown.styles.js';
import { register } from '../../ui/register.js';
import '../button/index.js';
import { termsStyles } from './terms-panel.styles.js';

export interface TermsStep {
  readonly terms: Terms;
  readonly index: number;
  readonly count: number;
  /** The user has accepted another text under this ID. */
  readonly isChanged: boolean;
}

/** Shows one entry of an organisation's terms, above a form's buttons. */
class TermsPanel extends AssistantElement {
  static override styles = [baseStyles, markdownStyles, termsStyles];

  @property({ attribute: false }) step: TermsStep | undefined;
  @property({ attribute: false }) accept: ((terms: Terms) => void) | undefined;
  /** The hash of the terms that the user has declined. */
  @state() private declined = '';

  #hadFocus = false;

  /** A blocked submit leads here, and opens declined terms again. */
  override focus(): void {
    this.declined = '';
    void this.updateComplete.then(() => this.#focusContent());
  }

  protected override willUpdate(): void {
    this.#hadFocus = Boolean(this.shadowRoot!.activeElement);
  }

  /** The focus goes to the new content and never stays on a button, so that a held key accepts nothing unread. */
  protected override updated(changed: PropertyValues): void {
    if (this.#hadFocus && changed.size > 0) this.#focusContent();
  }

  protected override render(): unknown {
    if (!this.step) return nothing;
    const { hash } = this.step.terms;
    return keyed(hash, hash === this.declined ? this.#renderDeclined(this.step) : this.#renderTerms(this.step));
  }

  #renderTerms({ terms, index, count, isChanged }: TermsStep): TemplateResult {
    // The second click of a double click would land on the next terms.
    const accept = ({ detail: clickCount }: MouseEvent): void => void (clickCount > 1 || this.accept?.(terms));
    const decline = (): void => void (this.declined = terms.hash);
    return html`<section aria-labelledby="title">
      <header>
        <h3 id="title"><bdi>${terms.title}</bdi></h3>
        <span>${this.localize('terms.version', { version: terms.version })}</span>
        ${count > 1 ? html`<span>${this.localize('terms.position', { number: index + 1, count })}</span>` : nothing}
        ${isChanged ? html`<p id="changed">${this.localize('terms.changed')}</p>` : nothing}
      </header>
      <div id="text" role="group" tabindex="0" aria-labelledby="title" aria-describedby="required">
        ${renderMarkdown(terms.markdown, (id, parameters) => this.localize(id, parameters))}
      </div>
      <footer>
        <assistant-button color="Primary" .text=${terms.acceptText} @click=${accept}></assistant-button>
        <assistant-button
          variant="Outlined"
          color="Primary"
          .text=${terms.rejectText}
          @click=${decline}
        ></assistant-button>
        <p id="required">${this.localize('terms.required', { title: terms.title })}</p>
      </footer>
    </section>`;
  }

  #renderDeclined({ terms }: TermsStep): TemplateResult {
    return html`<footer>
      <p id="declined" tabindex="-1">${this.localize('terms.required', { title: terms.title })}</p>
      <assistant-button
        variant="Text"
        color="Primary"
        .text=${this.localize('terms.review')}
        @click=${() => this.focus()}
      ></assistant-button>
    </footer>`;
  }

  #focusContent(): void {
    this.renderRoot.querySelector<HTMLElement>('#text, #declined')?.focus({ preventScroll: true });
    this.scrollIntoView({ block: 'nearest' });
  }
}

register('afcf-terms', TermsPanel);
