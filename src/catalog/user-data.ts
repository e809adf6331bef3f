/** Where favourites, results and remembered values are kept. Values are JSON data. A method may throw or reject. */
export interface AssistantStore {
  get(user: string, key: string): unknown;
  set(user: string, key: string, value: unknown): unknown;
  delete(user: string, key: string): unknown;
  /** The user's keys that start with `prefix`, in any order. */
  keys(user: string, prefix: string): readonly string[] | Promise<readonly string[]>;
}

/** A store that never answers must not hold up a form. */
const TIMEOUT_MS = 10_000;

/** One user's part of a store. What the store will not take lasts as long as the page. No method rejects. */
export class UserData {
  /** Whether the store has refused something. */
  hasFailed = false;
  readonly #store: AssistantStore;
  readonly #user: string;
  /** Goes before the store. `undefined` stands for a deletion. */
  readonly #unstored = new Map<string, unknown>();

  constructor(store: AssistantStore, user: string) {
    this.#store = store;
    this.#user = user;
  }

  async get(key: string): Promise<unknown> {
    return this.#unstored.has(key) ? this.#unstored.get(key) : this.#attempt(() => this.#store.get(this.#user, key));
  }

  /** Deletes the key if there is no value. Resolves to whether the store has taken the change. */
  async set(key: string, value: unknown): Promise<boolean> {
    this.hold(key, value);
    const isStored = await this.#attempt(async () => {
      await (value === undefined ? this.#store.delete(this.#user, key) : this.#store.set(this.#user, key, value));
      return true;
    });
    if (isStored && this.#unstored.get(key) === value) this.#unstored.delete(key);
    return Boolean(isStored);
  }

  /** Like `set`, for this page only. */
  hold(key: string, value: unknown): void {
    this.#unstored.set(key, value);
  }

  /** What follows `prefix` in each key that has it, sorted. */
  async names(prefix: string): Promise<string[]> {
    const keys = new Set(await this.#attempt(async () => [...(await this.#store.keys(this.#user, prefix))]));
    for (const [key, value] of this.#unstored) keys[value === undefined ? 'delete' : 'add'](key);
    return [...keys].flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : [])).sort();
  }

  async #attempt<Result>(use: () => Result): Promise<Awaited<Result> | undefined> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      return await Promise.race([use(), new Promise<never>((_, reject) => (timer = setTimeout(reject, TIMEOUT_MS)))]);
    } catch {
      return void (this.hasFailed = true);
    } finally {
      clearTimeout(timer);
    }
  }
}
