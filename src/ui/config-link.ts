import type { ReactiveController, ReactiveElement } from 'lit';
import type { AssistantStore } from '../catalog/user-data.js';
import { selfAndAncestors } from './ancestors.js';

type Config = HTMLElementTagNameMap['assistant-config'];
type Host = ReactiveElement & { readonly userKey: string; readonly store: AssistantStore | undefined };

/** Updates an element when the `<assistant-config>` around it changes. */
export class ConfigLink implements ReactiveController {
  config: Config | undefined;
  /** Resolves once `config` is known. */
  found: Promise<void> | undefined;
  readonly #host: Host;
  readonly #watcher = { hostUpdated: (): void => this.#host.requestUpdate() };

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  /** The element's own properties win. */
  get user(): { userKey: string; store: AssistantStore | undefined } {
    const [host, config] = [this.#host, this.config];
    return { userKey: host.userKey || config?.userKey || '', store: host.store ?? config?.store };
  }

  hostConnected(): void {
    const config = [...selfAndAncestors(this.#host)].find(({ localName }) => localName === 'assistant-config');
    if (!config) return void (this.config = undefined);
    this.found = customElements.whenDefined(config.localName).then(() => {
      this.config = config as Config;
      if (!this.#host.isConnected) return;
      this.config.addController(this.#watcher);
      this.config.addEventListener('config-change', this.#watcher.hostUpdated);
      this.#host.requestUpdate();
    });
  }

  hostDisconnected(): void {
    this.config?.removeController(this.#watcher);
    this.config?.removeEventListener('config-change', this.#watcher.hostUpdated);
  }
}
