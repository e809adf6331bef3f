import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { HostChange } from '../../form/form-api.js';
import type { FormModel } from '../../form/form-model.js';

/** Collects what a host sets in one tick, and hands it to the model as one change when the element updates. */
export class HostChangeController implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #model: FormModel;
  readonly #readProperties: () => HostChange;
  #pending: HostChange | undefined;

  /** `readProperties` gives the part of a change that plain properties hold. */
  constructor(host: ReactiveControllerHost, model: FormModel, readProperties: () => HostChange) {
    this.#host = host;
    this.#model = model;
    this.#readProperties = readProperties;
    host.addController(this);
  }

  /** What the model has yet to get. Getters answer from it, since a read must not split a change in two. */
  get change(): HostChange {
    return { ...this.#readProperties(), ...this.#pending };
  }

  add(change: HostChange): void {
    const assignments = [...(this.#pending?.assignments ?? []), ...(change.assignments ?? [])];
    this.#pending = { ...this.#pending, ...change, assignments };
    this.#host.requestUpdate();
  }

  flush(): void {
    // A listener may answer with another change, for which Lit would schedule no update in the middle of this one.
    do {
      const { change } = this;
      this.#pending = undefined;
      this.#model.update(change);
    } while (this.#pending);
  }

  hostUpdate(): void {
    this.flush();
  }
}
