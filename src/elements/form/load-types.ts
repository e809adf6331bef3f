// Only loader.js needs these, and has src/loader/tags.ts for this file.

/** Registers the elements of some component types. */
export const loadTypes = undefined as ((types: readonly string[]) => Promise<void>) | undefined;

/** Resolves once the page's own tags are no longer on their way. Never rejects. */
export const pageTagsSettled = undefined as (() => Promise<unknown>) | undefined;
