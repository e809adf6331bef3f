/** The author's version of each example. With a key it outlasts the page, where the browser allows that. */
export class SavedEdits {
  readonly #edits = new Map<string, string>();

  constructor(private readonly key: string) {}

  get(name: string): string | undefined {
    return this.#edits.get(name) ?? this.#stored((storage) => storage.getItem(`${this.key}:${name}`)) ?? undefined;
  }

  set(name: string, text: string): void {
    this.#edits.set(name, text);
    this.#stored((storage) => storage.setItem(`${this.key}:${name}`, text));
  }

  delete(name: string): void {
    this.#edits.delete(name);
    this.#stored((storage) => storage.removeItem(`${this.key}:${name}`));
  }

  #stored<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return this.key ? use(localStorage) : undefined;
    } catch {
      return undefined; // Storage is full or forbidden. The edit still lasts as long as the page.
    }
  }
}
