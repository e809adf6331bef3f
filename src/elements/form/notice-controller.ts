import type { ReactiveControllerHost } from 'lit';
import type { FormEvent } from '../../form/form-api.js';
import type { FormModel } from '../../form/form-model.js';
import type { FormState } from '../../form/form-state.js';
import { labelOf } from './component-element.js';
import type { Notice } from './form-templates.js';

/** The message above a form's buttons. It goes with the state that it is about. */
export class NoticeController {
  readonly #host: ReactiveControllerHost;
  readonly #model: FormModel;
  #notice: Notice | undefined;
  #state: FormState | undefined;

  constructor(host: ReactiveControllerHost, model: FormModel) {
    this.#host = host;
    this.#model = model;
    model.subscribe((event) => this.#handleEvent(event));
  }

  get notice(): Notice | undefined {
    return this.#state === this.#model.state ? this.#notice : undefined;
  }

  show(notice: Notice | undefined): void {
    if (notice !== this.#notice) this.#host.requestUpdate();
    this.#notice = notice;
    this.#state = notice && this.#model.state;
  }

  #handleEvent(event: FormEvent): void {
    if (event.type === 'callback') {
      const { failure, node } = event;
      this.show(failure && { message: 'form.actionFailed', name: labelOf(node), detail: failure.cause });
    }
    if (event.type === 'form-changed') this.show({ message: 'form.changed' });
    // Undoing a reset would discard an edit.
    if (event.type === 'prompt-ready' || (event.type === 'edit' && this.#notice?.undo)) this.show(undefined);
  }
}
