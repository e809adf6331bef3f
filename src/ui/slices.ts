import { nextTask } from '../common/next-task.js';

/** What one task may draw. A plain field costs 1. */
const SLICE = 120;
/** Laying out so many characters costs as much as a field, if they change between scripts. */
const CHARACTERS_PER_FIELD = 50;
/** A tab that is hidden meanwhile paints no frames. */
const FRAME_TIMEOUT_MS = 100;

export interface SliceWork<Item> {
  handle(item: Item): void;
  cost(item: Item): number;
  /** Draws at once what has been handled. When a script calls `print()`, no microtask runs before the layout. */
  flush(): void;
}

const running = new Set<{ print(): void }>();

/** This also reaches the slices that start while it runs. */
const printAll = (): void => running.forEach((slices) => slices.print());

/** Works through a long list without holding up the first paint or the user's input. */
export class Slices<Item> {
  /** Resolves once all that has been added is done, or it was stopped. */
  done = Promise.resolve();
  readonly #work: SliceWork<Item>;
  #items: Item[] = [];
  #next = 0;
  /** What the present slice has cost, and how many items it has had. */
  #cost = 0;
  #count = 0;

  constructor(work: SliceWork<Item>) {
    this.#work = work;
  }

  /** Items are handled at once while the first slice has room, and has fewer than `most` of them. */
  add(items: readonly Item[], most = SLICE): void {
    for (const item of items) this.#items.push(item);
    if (!running.has(this)) this.done = this.#run();
    this.#advance(most, SLICE);
  }

  finish(): void {
    this.#advance(Infinity, Infinity);
  }

  print(): void {
    this.finish();
    this.#work.flush();
  }

  stop(): void {
    this.#items = [];
    this.#next = this.#cost = this.#count = 0;
  }

  get #hasMore(): boolean {
    return this.#next < this.#items.length;
  }

  #advance(mostItems: number, mostCost: number): void {
    for (; this.#hasMore && this.#count < mostItems && this.#cost < mostCost; this.#count++) {
      const item = this.#items[this.#next++]!;
      this.#cost += this.#work.cost(item);
      this.#work.handle(item);
    }
  }

  async #run(): Promise<void> {
    running.add(this);
    addEventListener('beforeprint', printAll);
    try {
      await undefined;
      for (let isFirst = true; this.#hasMore; isFirst = false) {
        // The browser lays out all slices since its last frame in one go, which is too much if they hold long texts.
        if (isFirst || this.#cost > 1.5 * this.#count) await nextFrame();
        await nextTask();
        this.#cost = this.#count = 0;
        this.#advance(SLICE, SLICE);
      }
    } finally {
      running.delete(this);
      this.stop();
    }
  }
}

/** The cost of a text beyond that of its element. */
export function costOfText(text: unknown): number {
  return typeof text === 'string' ? Math.floor(text.length / CHARACTERS_PER_FIELD) : 0;
}

function nextFrame(): Promise<unknown> | undefined {
  if (document.hidden) return undefined;
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, FRAME_TIMEOUT_MS);
  });
}

export async function nextPaint(): Promise<void> {
  await nextFrame();
  await nextTask();
}
