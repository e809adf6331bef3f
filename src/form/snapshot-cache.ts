import type { KeyValueStorage } from './draft-store.js';
import { hashOf } from './snapshot.js';

/** It holds a line for each plugin, the newest first: the hash of its URL, a space, and its snapshot. */
const KEY = 'assistant-form-snapshots';
/** The page shares its storage with us, and has about 5,000,000. */
const MOST_CHARACTERS = 500_000;
const MOST_PLUGINS = 20;

/** A URL may hold a token, so it is not stored. */
const startOf = (src: string): string => `${hashOf([src])} `;

/** The snapshot of the plugin that was last at this URL. It may be stale or damaged. */
export function recallSnapshot(storage: KeyValueStorage, src: string): string | undefined {
  try {
    const start = startOf(src);
    const lines = storage.getItem(KEY)?.split('\n');
    return lines?.find((line) => line.startsWith(start))?.slice(start.length);
  } catch {
    return undefined;
  }
}

/** Without a snapshot, it forgets the earlier one. */
export function rememberSnapshot(storage: KeyValueStorage, src: string, snapshot?: string): void {
  try {
    const [start, stored] = [startOf(src), storage.getItem(KEY) ?? ''];
    const others = stored.split('\n').filter((line) => line && !line.startsWith(start));
    let room = MOST_CHARACTERS;
    const text = (snapshot ? [start + snapshot, ...others] : others)
      .filter((line) => line.length < room && (room -= line.length + 1) >= 0)
      .slice(0, MOST_PLUGINS)
      .join('\n');
    if (!text) storage.removeItem(KEY);
    else if (text !== stored) storage.setItem(KEY, text);
  } catch {
    // Blocked or full storage only makes the next visit slower.
  }
}
