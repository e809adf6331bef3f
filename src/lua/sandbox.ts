import { DiagnosticError, errorOf, type Report } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { luaList, type LuaFunction, type LuaTable, type LuaValue } from '../common/lua-value.js';
import { flatten, unflatten, type FlatValues } from './flat-values.js';
import { inputChanges, type Input } from './input-changes.js';
import { literalRequires } from './literal-requires.js';
import type { LuaWorker } from './lua-worker.js';
import { ModuleSources } from './module-sources.js';
import { pageTime, watchPageTime } from './page-time.js';
import type { InputRow, Reply, RunRequest } from './protocol.js';
import { giveBack, takeWorker, warmSpare, warmSpareSoon } from './spare-worker.js';

export interface SandboxOptions {
  /** The file to run, such as `plugin.lua`. */
  entry: string;
  /** Lua text with `\n` line ends, or nothing for a missing file. May reject with a `DiagnosticError`. */
  readSource(path: string): Promise<string | undefined>;
  /** Takes the `Log*` and `print` calls. */
  report: Report;
  /** The plugin's global `HOST`. It must be immutable. */
  host?: LuaValue;
  /** What `FormLanguage()` gives in a call. */
  language?: () => string;
  /** The milliseconds that one run may take. */
  timeout?: () => number;
  /** Where `assistant-form-worker.js` is served, for pages that forbid `blob:` workers. */
  workerUrl?: string;
}

export interface LoadedGlobals extends ReadonlyMap<string, LuaValue> {
  /** Whether the same files always give these globals: the load met no clock, chance, `HOST` or failed download. */
  readonly isRepeatable: boolean;
}

type Done = Extract<Reply, { type: 'done' }>;

/** A worker in which the plugin has been loaded. */
interface Session {
  readonly worker: LuaWorker;
  input: Input;
}

/** After the time is up, a reply that waited behind a busy page still gets this long to arrive. */
const GRACE_MILLISECONDS = 20;
const LONGEST_TIMER = 2 ** 31 - 1;
const MANY_TABLES = 20_000;

/** A huge result is received, unpacked and used in a task each, so that the page gets its turn in between. */
async function unpack(values: FlatValues): Promise<LuaTable> {
  if (values.tableCount < MANY_TABLES) return unflatten(values);
  const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
  const table = await pause().then(() => unflatten(values));
  await pause();
  return table;
}

/** Starts to download and compile Lua and to warm up a worker, so that a later `load` finds them ready. */
export function prepareSandbox(workerUrl?: string): void {
  warmSpare(workerUrl);
}

/** Runs one plugin's Lua in a worker of its own. Failures reject with a `DiagnosticError`. */
export class Sandbox {
  private readonly sources: ModuleSources;
  private readonly seed = Math.random() * 2 ** 32;
  private globals: readonly string[] = [];
  private functionCount = 0;
  private session: Session | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private lifetime = new AbortController();

  constructor(private readonly options: SandboxOptions) {
    watchPageTime();
    this.sources = new ModuleSources(async (path) => options.readSource(path));
  }

  /** Runs the entry file and gives those of the globals that it set. */
  load(globals: readonly string[]): Promise<LoadedGlobals> {
    return this.enqueue(async (signal) => {
      this.globals = globals;
      const { values, functionCount, isRepeatable } = await this.start(signal, false);
      this.functionCount = functionCount;
      return Object.assign((await unpack(values)).fields, { isRepeatable });
    });
  }

  /** Calls a function that `load` gave. Entries of `input`, and their `Props`, must be immutable. */
  call(fn: LuaFunction, input: ReadonlyMap<string, LuaTable>, row?: InputRow): Promise<LuaValue> {
    const now = new Map(input);
    return this.enqueue(async (signal) => {
      if (!this.session || this.session.worker.isEnded) await this.start(signal, true);
      signal.throwIfAborted();
      const session = this.session!;
      const language = this.options.language?.() ?? 'en';
      const request = {
        type: 'call',
        functionId: fn.functionId,
        language,
        input: inputChanges(session.input, now),
        row,
      } as const;
      session.input = now;
      const { values } = await this.run(session.worker, request, signal);
      return (await unpack(values)).list[0];
    });
  }

  /** Frees the worker and rejects the pending runs. A later call starts the plugin again. */
  release(): void {
    const reason = new DiagnosticError('sandbox-released', 'The script was stopped because its form was closed.');
    this.lifetime.abort(reason);
    this.lifetime = new AbortController();
    this.dropSession(reason);
  }

  private dropSession(reason = new Error('The worker is no longer needed.')): void {
    if (this.session) giveBack(this.session.worker, reason);
    this.session = undefined;
  }

  private enqueue<T>(task: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const { signal } = this.lifetime;
    const result = this.queue.then(
      () =>
        new Promise<T>((resolve, reject) => {
          signal.throwIfAborted();
          const abort = (): void => reject(signal.reason);
          signal.addEventListener('abort', abort);
          task(signal)
            .then(resolve, reject)
            .finally(() => signal.removeEventListener('abort', abort));
        }),
    );
    this.queue = result.then(
      () => {},
      () => {},
    );
    return result;
  }

  private async start(signal: AbortSignal, isRestart: boolean): Promise<Done> {
    const { workerUrl, report } = this.options;
    this.dropSession();
    warmSpare(workerUrl);
    const entry = await this.sources.entry(this.options.entry);
    const modules = await this.sources.modules(literalRequires(entry.source));
    signal.throwIfAborted();
    const worker = takeWorker(workerUrl);
    this.session = { worker, input: new Map() };
    worker.onLog = isRestart ? undefined : report;
    try {
      const { globals, seed } = this;
      const host = flatten(luaList([this.options.host]));
      const done = await this.run(worker, { type: 'load', entry, modules, globals, host, seed, isRestart }, signal);
      signal.throwIfAborted();
      if (isRestart && done.functionCount !== this.functionCount) {
        throw new DiagnosticError('plugin-changed', 'The plugin built another form when it restarted. Reload it.');
      }
      worker.onLog = report;
      warmSpareSoon(workerUrl);
      return done;
    } catch (error) {
      if (!signal.aborted) this.dropSession();
      throw error;
    }
  }

  /** Only the time in which the worker works counts, not its start or the download of a module. */
  private async run(worker: LuaWorker, request: RunRequest, signal: AbortSignal): Promise<Done> {
    const limit = this.options.timeout?.() ?? LIMITS.scriptMilliseconds;
    const stop = (): void =>
      worker.end(new DiagnosticError('script-timeout', `The script was stopped at the time limit of ${limit} ms.`));
    let timer: ReturnType<typeof setTimeout> | undefined;
    worker.hold(true);
    try {
      await worker.opened;
      for (let spent = 0; ;) {
        // After a release, the worker may belong to another sandbox.
        signal.throwIfAborted();
        const began = pageTime();
        // A timer runs on while the page is paused, so it may be early.
        const watch = (): void => {
          const left = Math.min(limit - spent - (pageTime() - began), LONGEST_TIMER);
          timer = left > 0 ? setTimeout(watch, left) : setTimeout(stop, GRACE_MILLISECONDS);
        };
        watch();
        const answer = await worker.ask(request);
        clearTimeout(timer);
        spent += pageTime() - began;
        if (answer.type === 'done') return answer;
        if (answer.type === 'failed') throw errorOf(answer.diagnostic);
        if (spent > limit) stop();
        if (answer.type === 'require')
          request = { type: 'modules', modules: await this.sources.modules([answer.name]) };
      }
    } finally {
      clearTimeout(timer);
      if (!signal.aborted) worker.hold(false);
    }
  }
}
