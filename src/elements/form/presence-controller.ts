import type { ReactiveController, ReactiveElement } from 'lit';
import type { FormModel } from '../../form/form-model.js';

/** Follows whether a form is in the page, and saves its draft before the form or the page goes. */
export class PresenceController implements ReactiveController {
  isActive = false;
  readonly #host: ReactiveElement;
  readonly #saveDraft: () => void;

  constructor(host: ReactiveElement, model: FormModel) {
    this.#host = host;
    this.#saveDraft = () => model.saveDraft();
    host.addController(this);
  }

  hostConnected(): void {
    addEventListener('pagehide', this.#saveDraft);
    document.addEventListener('visibilitychange', this.#saveDraft);
    this.#follow();
  }

  hostDisconnected(): void {
    removeEventListener('pagehide', this.#saveDraft);
    document.removeEventListener('visibilitychange', this.#saveDraft);
    this.#saveDraft();
    // A move in the page connects it again at once, and keeps its Lua state.
    setTimeout(() => this.#follow());
  }

  #follow(): void {
    this.isActive = this.#host.isConnected;
    this.#host.requestUpdate();
  }
}
