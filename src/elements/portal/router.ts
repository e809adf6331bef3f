import type { ReactiveController } from 'lit';
import { readRoute, writeRoute, type Route } from '../../catalog/route.js';

type Host = HTMLElementTagNameMap['assistant-portal'];

/** Without what is foreign to a route. */
const cleaned = (text: unknown): string => writeRoute(readRoute(String(text ?? '')));
const inAddress = (): string => cleaned(location.hash);
/** The fragment is the page's own, such as that of a skip link. */
const isForeign = (): boolean => Boolean(location.hash) && !inAddress();
const addressOf = (route: string): URL => Object.assign(new URL(location.href), { hash: route });

/** Keeps a portal's `route` and the fragment of the page's address the same, unless the host routes by itself. */
export class Router implements ReactiveController {
  readonly #host: Host;
  /** The `route` that the address has last been brought in line with. */
  #written: string | undefined;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  get route(): string {
    return cleaned(this.#host.route);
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
    if (!this.#host.noRouting && !isForeign()) this.#host.route = this.#written = inAddress();
  };

  #write(how: 'pushState' | 'replaceState'): void {
    const [{ route }, left] = [this, cleaned(this.#written)];
    this.#written = this.#host.route;
    if (this.#host.noRouting) return;
    if (isForeign()) {
      if (route === left) return;
      // Back must lead to the page that is being left.
      history.replaceState(history.state, '', addressOf(left));
    }
    if (route !== inAddress()) history[how](history.state, '', addressOf(route));
  }
}
