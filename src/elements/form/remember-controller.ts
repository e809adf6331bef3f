import type { ReactiveController, ReactiveElement } from 'lit';
import type { FormModel } from '../../form/form-model.js';
import type { FormRecord } from '../../form/form-record.js';
import type { FormState } from '../../form/form-state.js';
import type * as RememberedValues from './remembered-values.js';

/** Serves `Remember`. Its storage loads only for a plugin that has such a field. */
export class RememberController implements ReactiveController {
  /** The record that `setState()` has made. It has its own entries, also where those are the plugin's defaults. */
  restored: FormRecord | undefined;
  readonly #model: FormModel;
  readonly #user: () => RememberedValues.User;
  #served: (RememberedValues.User & { readonly state: FormState | undefined }) | undefined;

  constructor(host: ReactiveElement, model: FormModel, user: () => RememberedValues.User) {
    this.#model = model;
    this.#user = user;
    host.addController(this);
    model.subscribe((event) => {
      if (event.type === 'plugin-load') this.hostUpdate();
      if (event.type !== 'prompt-ready') return;
      const [{ record }, submitter, values] = [model, user(), { ...event.detail.values }];
      this.#use(({ rememberValues }) => rememberValues(record, submitter, values));
    });
  }

  hostUpdate(): void {
    const [{ record, state }, user, last] = [this.#model, this.#user(), this.#served];
    if (last && state === last.state && user.userKey === last.userKey && user.store === last.store) return;
    const served = (this.#served = { ...user, state });
    const isStale = (): boolean => served !== this.#served || record.signal.aborted;
    if (record !== this.restored) this.#use(({ recallValues }) => recallValues(this.#model, record, user, isStale));
  }

  /** If the download fails, the form keeps the plugin's own defaults. */
  #use(work: (module: typeof RememberedValues) => Promise<void>): void {
    if (!this.#model.state?.fields.some(({ props }) => props.Remember)) return;
    void this.#model.work.track(
      'value',
      import('./remembered-values.js').then(work, () => {}),
    );
  }
}
