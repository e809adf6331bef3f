import type { ReactiveController, ReactiveElement } from 'lit';
import type { FormModel } from '../../form/form-model.js';
import type { PluginFiles } from '../../plugin/plugin-files.js';
import { findContext, type FormContext } from '../../ui/form-context.js';

/** Joins a form to the `<assistant-config>` around it. */
export class ContextController implements ReactiveController {
  context: FormContext | undefined;
  readonly #host: ReactiveElement;
  readonly #model: FormModel;
  #search: Promise<FormContext | undefined> | undefined;
  #unsubscribe: (() => void) | undefined;

  constructor(host: ReactiveElement, model: FormModel) {
    this.#host = host;
    this.#model = model;
    host.addController(this);
  }

  async admit(files: PluginFiles): Promise<PluginFiles> {
    return (await this.#search)?.admit(files) ?? files;
  }

  hostConnected(): void {
    const search = (this.#search = findContext(this.#host));
    const adopt = (found: FormContext | undefined): void => {
      if (search !== this.#search || !this.#host.isConnected || (!found && !this.context)) return;
      this.context = found;
      this.#unsubscribe = found?.subscribe(() => this.#follow());
      this.#follow();
    };
    void this.#model.work.track('render', search.then(adopt));
  }

  hostDisconnected(): void {
    this.#unsubscribe?.();
  }

  #follow(): void {
    this.#host.requestUpdate();
    void this.#model.work.track('render', this.#model.recheckApproval());
  }
}
