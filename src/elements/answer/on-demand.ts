import type { LitElement } from 'lit';

/** The parts of an answer that load when they are first drawn. Until one is there, the answer does without it. */
export class OnDemand {
  readonly #host: LitElement;
  readonly #parts = new Map<() => Promise<unknown>, unknown>();

  constructor(host: LitElement) {
    this.#host = host;
  }

  get<Part>(load: () => Promise<Part>): Part | undefined {
    if (!this.#parts.has(load)) {
      this.#parts.set(load, undefined);
      load().then(
        (part) => (this.#parts.set(load, part), this.#host.requestUpdate()),
        () => {},
      );
    }
    return this.#parts.get(load) as Part | undefined;
  }

  /** Gives the downloads that have failed another try. */
  retry(): void {
    for (const [load, part] of this.#parts) if (!part) this.#parts.delete(load);
  }
}
