import { decodeText } from '../common/decode-text.js';
import { messageOf, type Report } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { readManifest } from '../manifest/read-manifest.js';
import { download, statusError, type DownloadOptions } from '../plugin/download.js';
import { checkSize, type PluginFiles } from '../plugin/plugin-files.js';
import type { Choices } from './choices.js';
import { Preview } from './preview.js';
import { readSnapshot, type Snapshot } from './snapshot.js';

/** Lua does not start while a snapshot is on its way, so a slow one is given up this long after the plugin has come. */
const PATIENCE_MS = 500;

export interface Found {
  readonly preview: Preview;
  readonly snapshot: Snapshot;
  /** It came from the host's URL, and not from the last visit. */
  readonly isGiven: boolean;
}

export interface SearchOptions extends DownloadOptions {
  readonly report: Report;
  readonly choices: () => Choices;
  readonly remembered: string | undefined;
  readonly url: string | undefined;
}

export function warnOfSnapshot(report: Report, reason: string): void {
  report({ level: 'warning', code: 'invalid-snapshot', message: `The snapshot was ignored. ${reason}` });
}

/**
 * Starts to get a snapshot while the plugin downloads, and gives the function that tries it on the plugin's files.
 * That never rejects. Only the host's snapshot is worth a warning: a remembered one goes stale with every edit.
 */
export function searchSnapshot(options: SearchOptions): (files: PluginFiles) => Promise<Found | undefined> {
  const { remembered, url, report, choices } = options;
  let given = url && !remembered ? fetchSnapshot(url, options) : undefined;
  given?.catch(() => {});

  const open = async (text: string, files: PluginFiles, isGiven: boolean): Promise<Found> => {
    const [snapshot, globals] = await readSnapshot(text, files);
    // Lua's own run reports the plugin's faults.
    const manifest = readManifest(globals, () => {});
    return { preview: new Preview(manifest, files, choices), snapshot, isGiven };
  };

  return async (files) => {
    const found = remembered && (await open(remembered, files, false).catch(() => {}));
    if (found || !url) return found || undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(reject, PATIENCE_MS, new Error(`It had not come ${PATIENCE_MS} ms after the plugin.`));
    });
    try {
      return await open(await Promise.race([(given ??= fetchSnapshot(url, options)), late]), files, true);
    } catch (error) {
      return void warnOfSnapshot(report, messageOf(error));
    } finally {
      clearTimeout(timer);
    }
  };
}

async function fetchSnapshot(address: string, { fetch, signal }: DownloadOptions): Promise<string> {
  const url = new URL(address);
  const { response, bytes } = await download(url, LIMITS.snapshotBytes, { fetch, signal });
  if (!response.ok) throw statusError(url, response);
  checkSize('It', bytes.length, LIMITS.snapshotBytes);
  return decodeText(bytes);
}
