const SLICE = 120;
/** A hidden tab paints no frames. */
const FRAME_TIMEOUT_MS = 100;

/** Works through a long list without holding up the first paint or the user's input. */
export class Slices<Item> {
  /** Resolves once all is done, or it was stopped. */
  readonly done: Promise<void>;
  #items: readonly Item[];
  readonly #handle: (item: Item) => void;
  #next = 0;

  /** The first slice is done at once. */
  constructor(items: readonly Item[], handle: (item: Item) => void, firstSlice: number) {
    this.#items = items;
    this.#handle = handle;
    this.#advance(firstSlice);
    this.done = this.#continue();
  }

  finish(): void {
    this.#advance(Infinity);
  }

  stop(): void {
    this.#items = [];
  }

  #advance(count: number): void {
    const end = Math.min(this.#next + count, this.#items.length);
    while (this.#next < end) this.#handle(this.#items[this.#next++]!);
  }

  async #continue(): Promise<void> {
    if (this.#next === this.#items.length) return;
    await nextFrame();
    while (this.#next < this.#items.length) {
      await nextTask();
      this.#advance(SLICE);
    }
  }
}

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, FRAME_TIMEOUT_MS);
  });
}

/** Unlike a timer, a message is neither delayed nor throttled in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}
