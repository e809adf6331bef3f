import { decodeText } from '../common/decode-text.js';
import { messageOf, type Report } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { readManifest } from '../manifest/read-manifest.js';
import { download, statusError, type DownloadOptions } from '../plugin/download.js';
import { checkSize, type PluginFiles } from '../plugin/plugin-files.js';
import { PluginAssets, type ShownPlugin } from './plugin-assets.js';
import { readSnapshot, type Snapshot } from './snapshot.js';

/** Lua does not start while a snapshot is on its way, so a slow one is given up this long after the plugin has come. */
const TIMEOUT_MS = 500;

export interface SnapshotMatch extends ShownPlugin {
  readonly snapshot: Snapshot;
  /** It came from the host's URL, and not from the last visit. */
  readonly isGiven: boolean;
  /** Lua has built the same form. */
  isConfirmed?: boolean;
}

export interface SearchOptions extends DownloadOptions {
  readonly report: Report;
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
export function searchSnapshot(options: SearchOptions): (files: PluginFiles) => Promise<SnapshotMatch | undefined> {
  const { remembered, url, report } = options;
  let given = url && !remembered ? fetchSnapshot(url, options) : undefined;
  given?.catch(() => {});

  const open = async (text: string, files: PluginFiles, isGiven: boolean): Promise<SnapshotMatch> => {
    const [snapshot, globals] = await readSnapshot(text, files);
    // Lua's own run reports the plugin's faults.
    const manifest = readManifest(globals, () => {});
    return { manifest, assets: new PluginAssets(files), snapshot, isGiven };
  };

  return async (files) => {
    const match = remembered && (await open(remembered, files, false).catch(() => {}));
    if (match || !url) return match || undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(reject, TIMEOUT_MS, new Error(`It had not come ${TIMEOUT_MS} ms after the plugin.`));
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
