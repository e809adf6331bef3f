import { statSync } from 'node:fs';

const POLL_MILLISECONDS = 100;
const MAX_FILES = 4000;

/** Another text after each change to the file. */
export function stampOf(file: string): string {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    // An editor's swap files change a folder's times, and are no edit.
    return !stats
      ? 'missing'
      : stats.isDirectory()
        ? 'folder'
        : `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    return 'unreadable';
  }
}

/**
 * Tells when a file changes, appears or goes. It polls the few files that a plugin uses, by path: the system's events
 * lose a file that an editor saves by renaming, and do not come from every network drive or container mount.
 */
export class FileWatcher {
  readonly #stamps = new Map<string, string>();
  #timer: NodeJS.Timeout | undefined;

  /** Call it before the file is read, so that no change falls between the two. */
  add(file: string): void {
    if (!this.#stamps.has(file) && this.#stamps.size < MAX_FILES) this.#stamps.set(file, stampOf(file));
  }

  /** Calls `onChange` once the files have come to rest, and then forgets them. */
  start(onChange: () => void): void {
    let isChanging = false;
    this.#timer = setInterval(() => {
      const wasChanging = isChanging;
      isChanging = false;
      for (const [file, earlier] of this.#stamps) {
        const stamp = stampOf(file);
        this.#stamps.set(file, stamp);
        isChanging ||= stamp !== earlier;
      }
      if (isChanging || !wasChanging) return;
      this.#stamps.clear();
      onChange();
    }, POLL_MILLISECONDS);
  }

  stop(): void {
    clearInterval(this.#timer);
  }
}
