import { randomUUID } from 'node:crypto';
import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { ArchiveCache } from '../../enterprise/config-store.js';

/** The archives as they came, and so with their keys still encrypted, as `<id>.zip`. */
export class ArchiveFolder implements ArchiveCache {
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = resolve(folder);
  }

  async read(id: string): Promise<Uint8Array | undefined> {
    const file = await open(this.pathOf(id)).catch((error) => {
      if (error.code !== 'ENOENT') throw error;
    });
    try {
      const stats = await file?.stat();
      // Whoever can write an archive can send the keys to a server of their own. Windows has no such modes.
      if (stats && process.geteuid && (stats.uid !== process.geteuid() || stats.mode & 0o022)) {
        throw new Error(`another account can change ${this.pathOf(id)}.`);
      }
      return await file?.readFile();
    } finally {
      await file?.close();
    }
  }

  /** A crash or a second gateway never sees half a file. */
  async write(id: string, archive: Uint8Array): Promise<void> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    const temporary = `${this.pathOf(id)}.${randomUUID()}.tmp`;
    try {
      await writeFile(temporary, archive, { flag: 'wx', mode: 0o600, flush: true });
      await rename(temporary, this.pathOf(id));
    } finally {
      await rm(temporary, { force: true });
    }
  }

  remove(id: string): Promise<void> {
    return rm(this.pathOf(id), { force: true });
  }

  private pathOf(id: string): string {
    return join(this.folder, `${id}.zip`);
  }
}
