import { randomUUID } from 'node:crypto';
import { mkdir, mkdtemp, open, rename, rm, rmdir, truncate, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { messageOf } from '../../common/diagnostic.js';
import type { ArchiveCache } from '../../enterprise/config-store.js';

/** The archives as they came, and so with their keys still encrypted, as `<id>.zip`. */
export class ArchiveFolder implements ArchiveCache {
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = resolve(folder);
  }

  async read(id: string): Promise<Uint8Array | undefined> {
    const archive = await this.readOwn(id);
    if (!archive) return undefined;
    // In such a folder, an older copy could not be removed when a stricter one came.
    await mkdtemp(join(this.folder, 'probe-')).then(rmdir, () => {
      throw new Error(`${this.folder} cannot be written, so it may be out of date.`);
    });
    return archive;
  }

  async write(id: string, archive: Uint8Array): Promise<void> {
    if ((await this.readOwn(id).catch(() => undefined))?.equals(archive)) return;
    try {
      await this.replace(id, archive);
    } catch (error) {
      if (await this.discard(id)) throw error;
      throw new Error(`${messageOf(error)}. Delete ${this.pathOf(id)}, which is out of date.`, { cause: error });
    }
  }

  private async readOwn(id: string): Promise<Buffer | undefined> {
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
  private async replace(id: string, archive: Uint8Array): Promise<void> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    const temporary = `${this.pathOf(id)}.${randomUUID()}.tmp`;
    try {
      await writeFile(temporary, archive, { flag: 'wx', mode: 0o600, flush: true });
      await rename(temporary, this.pathOf(id));
    } finally {
      await rm(temporary, { force: true });
    }
  }

  /** Whether the older copy, which may be laxer, is gone. Where the folder is locked, the file may still be emptied. */
  private async discard(id: string): Promise<boolean> {
    try {
      await rm(this.pathOf(id), { force: true }).catch(() => truncate(this.pathOf(id)));
      return true;
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === 'ENOTDIR';
    }
  }

  private pathOf(id: string): string {
    return join(this.folder, `${id}.zip`);
  }
}
