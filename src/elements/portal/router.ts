import type { ReactiveController } from 'lit';
import { readRoute, writeRoute, type Route } from '../../catalog/route.js';

type Host = HTMLElementTagNameMap['assistant-portal'];

const inAddress = (): string => writeRoute(readRoute(location.hash));

/** Keeps a portal's `route` and the fragment of the page's address the same, unless the host routes by itself. */
export class Router implements ReactiveController {
  readonly #host: Host;
  /** The `route` that the address has last been brought in line with. */
  #written: string | undefined;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  /** Without what is foreign to it. */
  get route(): string {
    return writeRoute(readRoute(String(this.#host.route ?? '')));
  }

  go(route: Route, how: 'pushState' | 'replaceState' = 'pushState'): void {
    this.#host.route = writeRoute(route);
    this.#write(how);
  }

  hostConnected(): void {
    addEventListener('popstate', this.#read);
    if (inAddress()) this.#read();
    else this.#write('replaceState');
  }

  hostDisconnected(): void {
    removeEventListener('popstate', this.#read);
  }

  /** The host may have set `route`. */
  hostUpdate(): void {
    if (this.#host.route !== this.#written) this.#write('pushState');
  }

  readonly #read = (): void => {
    if (!this.#host.noRouting) this.#host.route = this.#written = inAddress();
  };

  #write(how: 'pushState' | 'replaceState'): void {
    const { route } = this;
    this.#written = this.#host.route;
    if (this.#host.noRouting || route === inAddress()) return;
    history[how](history.state, '', Object.assign(new URL(location.href), { hash: route }));
  }
}
