import { DiagnosticError, diagnosticOf, type Diagnostic } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { download, shownUrl, statusError, type Fetch } from '../plugin/download.js';
import { htmlReplyError, isMarkup } from '../plugin/plugin-files.js';
import type { ConfigPlugin, PrivateConfiguration } from './configuration.js';
import { mergePlugins } from './merge.js';
import { runConfigPlugin } from './run-plugin.js';
import { archiveUrl, type ConfigSlot } from './slots.js';

const DOWNLOAD_SECONDS = 30;

export interface StoreOptions {
  readonly fetch?: Fetch;
  readonly workerUrl?: string;
}

export interface StoreState extends PrivateConfiguration {
  readonly diagnostics: readonly Diagnostic[];
  /** How many configurations could not be brought up to date. */
  readonly failures: number;
}

interface Loaded {
  readonly url: string;
  readonly etag: string | null;
  readonly archive: Uint8Array;
  readonly plugin: ConfigPlugin;
  readonly warnings: readonly Diagnostic[];
}

/** Keeps the last good state of each configuration. */
export class ConfigStore {
  private loaded = new Map<string, Loaded | undefined>();
  private refreshes = 0;

  /** Brings the slots up to date, and withdraws all others. Never rejects. */
  async refresh(slots: readonly ConfigSlot[], options: StoreOptions = {}): Promise<StoreState> {
    const turn = ++this.refreshes;
    const results = await Promise.all(
      slots.map(async (slot) => {
        const last = this.loaded.get(slot.id);
        try {
          return { id: slot.id, loaded: await load(slot, last, options) };
        } catch (error) {
          const { message, ...cause } = diagnosticOf(error);
          const failure = { ...cause, message: last ? `${message} Its last good state stays in use.` : message };
          return { id: slot.id, loaded: last, failure };
        }
      }),
    );
    if (turn === this.refreshes) this.loaded = new Map(results.map(({ id, loaded }) => [id, loaded]));
    const diagnostics = results.flatMap(({ id, loaded, failure }) =>
      [...(failure ? [failure] : []), ...(loaded?.warnings ?? [])].map((diagnostic) => ({
        ...diagnostic,
        message: `Configuration ${id}: ${diagnostic.message}`,
      })),
    );
    return {
      ...mergePlugins(results.flatMap(({ loaded }) => loaded?.plugin ?? [])),
      diagnostics: diagnostics.slice(0, LIMITS.diagnostics),
      failures: results.filter(({ failure }) => failure).length,
    };
  }
}

async function load(slot: ConfigSlot, last: Loaded | undefined, { fetch, workerUrl }: StoreOptions): Promise<Loaded> {
  const url = archiveUrl(slot);
  // Across origins, a header of ours would need a preflight. The browser's cache checks the ETag without one.
  const { origin = url.origin } = globalThis as { origin?: string };
  const known = last?.url === url.href && origin === url.origin && last.etag;
  const signal = AbortSignal.timeout(DOWNLOAD_SECONDS * 1000);
  const headers = known ? { 'If-None-Match': known } : undefined;
  const { response, bytes } = await download(url, LIMITS.archiveBytes, { fetch, signal, headers }).catch((error) => {
    if (!signal.aborted) throw error;
    throw new DiagnosticError('timed-out', `${shownUrl(url)} did not arrive within ${DOWNLOAD_SECONDS} seconds.`);
  });
  if (last && response.status === 304) return last;
  if (!response.ok) throw statusError(url, response);
  if (isMarkup(bytes)) throw htmlReplyError(shownUrl(url));

  const version = { url: url.href, etag: response.headers.get('ETag'), archive: bytes };
  if (last?.archive.length === bytes.length && last.archive.every((byte, index) => byte === bytes[index])) {
    return { ...last, ...version };
  }
  const warnings: Diagnostic[] = [];
  const plugin = await runConfigPlugin(bytes, slot.id, (warning) => warnings.push(warning), workerUrl);
  return { ...version, plugin, warnings };
}
