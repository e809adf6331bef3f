/** Registers the elements of some component types. Only loader.js needs that, and has src/loader/tags.ts for this file. */
export const loadTypes = undefined as ((types: readonly string[]) => Promise<void>) | undefined;
