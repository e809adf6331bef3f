import { DiagnosticError, diagnosticOf, messageOf, type Diagnostic, type Report } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { download, shownUrl, statusError, type Fetch } from '../plugin/download.js';
import { htmlReplyError, isMarkup } from '../plugin/plugin-files.js';
import { withProviders, type ConfigPlugin, type Policy, type PrivateConfiguration } from './configuration.js';
import { mergePlugins } from './merge.js';
import { applyProviderPolicy } from './provider-policy.js';
import { runConfigPlugins } from './run-plugin.js';
import { archiveUrl, type ConfigSlot } from './slots.js';

const DOWNLOAD_SECONDS = 30;

const UNREADABLE_LIST: Diagnostic = {
  level: 'error',
  code: 'unreadable-policy',
  message: 'A part of the list of configurations cannot be read. No provider is offered until that is mended.',
};

/** Keeps the last good archives beyond the life of a process, by their configurations' IDs. */
export interface ArchiveCache {
  read(id: string): Promise<Uint8Array | undefined>;
  /** Also where it rejects, no older copy is left to be read. */
  write(id: string, archive: Uint8Array): Promise<void>;
}

export interface StoreOptions {
  readonly fetch?: Fetch;
  readonly workerUrl?: string;
  readonly cache?: ArchiveCache;
  /** See `SlotList`. Each counts as a configuration that has never loaded. */
  readonly unreadable?: number;
}

export interface StoreState extends PrivateConfiguration {
  readonly policy: Policy;
  readonly diagnostics: readonly Diagnostic[];
  /** How many configurations could not be brought up to date. */
  readonly failures: number;
  /** By their configurations' IDs. They hold keys. */
  readonly archives: ReadonlyMap<string, Uint8Array>;
}

interface Loaded {
  readonly url?: string;
  readonly etag?: string | null;
  readonly archive: Uint8Array;
  readonly plugins: readonly ConfigPlugin[];
  readonly warnings: readonly Diagnostic[];
}

/** Keeps the last good state of each configuration. */
export class ConfigStore {
  private loaded = new Map<string, Loaded | undefined>();
  private refreshes = 0;

  /** Brings the slots up to date, and withdraws all others. Never rejects. */
  async refresh(slots: readonly ConfigSlot[], options: StoreOptions = {}): Promise<StoreState> {
    const turn = ++this.refreshes;
    const results = await Promise.all(slots.map((slot) => refreshSlot(slot, this.loaded.get(slot.id), options)));
    // The copy of a withdrawn one stays, since another process may share the cache.
    if (turn === this.refreshes) this.loaded = new Map(results.map(({ id, loaded }) => [id, loaded]));

    const { unreadable = 0 } = options;
    const diagnostics = [
      ...(unreadable > 0 ? [UNREADABLE_LIST] : []),
      ...results.flatMap((result) => result.diagnostics),
    ];
    const { configuration: all, access, terms } = mergePlugins(results.flatMap(({ loaded }) => loaded?.plugins ?? []));
    // The configuration that is missing may be the one that forbids a provider.
    const isIncomplete = unreadable > 0 || results.some(({ loaded }) => !loaded);
    const configuration = isIncomplete
      ? withProviders(all, () => [])
      : applyProviderPolicy(all, (diagnostic) => diagnostics.push(diagnostic));
    const forbidsAllProviders = !isIncomplete && all.providers.length > 0 && configuration.providers.length === 0;
    return {
      configuration,
      access,
      policy: { terms, isIncomplete, forbidsAllProviders },
      diagnostics: diagnostics.slice(0, LIMITS.diagnostics),
      archives: new Map(results.flatMap(({ id, loaded }) => (loaded ? [[id, loaded.archive]] : []))),
      failures: unreadable + results.filter(({ hasFailed }) => hasFailed).length,
    };
  }
}

async function refreshSlot(
  slot: ConfigSlot,
  last: Loaded | undefined,
  options: StoreOptions,
): Promise<{ id: string; loaded?: Loaded; hasFailed: boolean; diagnostics: Diagnostic[] }> {
  const { id } = slot;
  const diagnostics: Diagnostic[] = [];
  const note: Report = ({ message, ...rest }) =>
    diagnostics.push({ ...rest, message: `Configuration ${id}: ${message}` });
  const cacheFailed = (verb: string) => (error: unknown) =>
    void note({ level: 'warning', code: 'cache-failed', message: `Its copy cannot be ${verb}: ${messageOf(error)}` });
  let loaded;
  let hasFailed = false;
  try {
    loaded = await load(slot, last, options);
    await options.cache?.write(id, loaded.archive).catch(cacheFailed('written'));
  } catch (error) {
    hasFailed = true;
    loaded = last ?? (await restore(id, options).catch(cacheFailed('used')));
    const { message, ...cause } = diagnosticOf(error);
    const effect = loaded ? 'Its last good state stays in use.' : 'No provider is offered until it has loaded.';
    note({ ...cause, message: `${message} ${effect}` });
  }
  loaded?.warnings.forEach(note);
  return { id, loaded, hasFailed, diagnostics };
}

async function restore(id: string, { cache, workerUrl }: StoreOptions): Promise<Loaded | undefined> {
  const archive = await cache?.read(id);
  return archive && run(archive, id, workerUrl);
}

async function run(archive: Uint8Array, id: string, workerUrl: string | undefined): Promise<Loaded> {
  const warnings: Diagnostic[] = [];
  const plugins = await runConfigPlugins(archive, id, (warning) => warnings.push(warning), workerUrl);
  return { archive, plugins, warnings };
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

  const isSame = last?.archive.length === bytes.length && last.archive.every((byte, index) => byte === bytes[index]);
  return {
    ...(isSame ? last : await run(bytes, slot.id, workerUrl)),
    url: url.href,
    etag: response.headers.get('ETag'),
  };
}
