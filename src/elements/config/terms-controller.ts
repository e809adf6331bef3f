import { html } from 'lit';
import type { Terms } from '../../enterprise/configuration.js';
import type { PolicyBlock } from '../../ui/form-context.js';
import { acceptedHash, storeAcceptance } from './acceptances.js';
import type { ConfigHost } from './config-host.js';
import type { TermsStep } from './terms-panel.js';

/** Knows which terms the user has yet to accept, and asks for one after the other. */
export class TermsController {
  readonly #element: ConfigHost;
  readonly #onChange: () => void;
  #all: readonly Terms[] = [];
  #step: TermsStep | undefined;
  #loadingPanel: Promise<void> | undefined;
  #isPanelMissing = false;

  constructor(element: ConfigHost, onChange: () => void) {
    this.#element = element;
    this.#onChange = onChange;
    // The user may accept in another tab.
    const follow = (): void => void this.update();
    element.addController({
      hostConnected: () => addEventListener('storage', follow),
      hostDisconnected: () => removeEventListener('storage', follow),
    });
  }

  get block(): PolicyBlock | undefined {
    return this.#step && (this.#isPanelMissing ? 'unavailable' : 'terms');
  }

  /** `block` is up to date at once. Resolves when the terms can be shown, and never rejects. */
  async update(all = this.#all): Promise<void> {
    this.#all = all;
    const user = this.#element.termsKey || this.#element.userKey || '';
    const index = all.findIndex(({ id, hash }) => acceptedHash(user, id) !== hash);
    const terms = all[index];
    const step = terms && { terms, index, count: all.length, isChanged: Boolean(acceptedHash(user, terms.id)) };
    if (JSON.stringify(step) !== JSON.stringify(this.#step)) {
      this.#step = step;
      this.#onChange();
    }
    if (step) await (this.#loadingPanel ??= this.#loadPanel());
  }

  render(): unknown {
    return html`<afcf-terms part="terms" tabindex="-1" .step=${this.#step} .accept=${this.#accept}></afcf-terms>`;
  }

  readonly #accept = (terms: Terms): void => {
    const detail = storeAcceptance(this.#element.termsKey || this.#element.userKey || '', terms);
    void this.update();
    this.#element.dispatchEvent(new CustomEvent('terms-accept', { detail, bubbles: true, composed: true }));
  };

  async #loadPanel(): Promise<void> {
    this.#isPanelMissing = await import('./terms-panel.js').then(
      () => false,
      () => true,
    );
    if (this.#isPanelMissing) this.#loadingPanel = undefined;
    this.#onChange();
  }
}
