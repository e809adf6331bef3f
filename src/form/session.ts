import { diagnosticOf, type Diagnostic, type Report } from '../common/diagnostic.js';
import { failedDownload } from '../common/failed-download.js';
import type { LuaFunction, LuaValue } from '../common/lua-value.js';
import type { ResultFormat } from '../common/result-format.js';
import { Sandbox } from '../lua/sandbox.js';
import { describeComponent, type Component, type Manifest } from '../manifest/manifest.js';
import { MANIFEST_GLOBALS, readManifest } from '../manifest/read-manifest.js';
import type { PluginFiles } from '../plugin/plugin-files.js';
import { applyResult } from './apply-result.js';
import { assemble, validate, type SubmitResult, type Submission } from './assembly.js';
import { AssetChecker } from './asset-checker.js';
import { callbackInput } from './callback-input.js';
import { allowedChoices, type Choices } from './choices.js';
import { leftOutFields, type PromptFormat } from './default-prompt.js';
import { ruleErrors, type ValidationError } from './validation.js';
import type { FormNode } from './form-node.js';
import { editClock, FormState } from './form-state.js';
import { callbackKey, isInForm, rowOf } from './form-tree.js';
import type { HostData } from './host-data.js';
import { PluginAssets } from './plugin-assets.js';
import { searchWarnings } from './search-requests.js';
import type { SnapshotMatch } from './snapshot-search.js';
import { matchesSnapshot, writeSnapshot, type Evaluation } from './write-snapshot.js';

/** What was logged for a callback that failed, and the cause alone. */
export interface CallbackFailure {
  readonly diagnostic: Diagnostic;
  readonly cause: string;
}

export interface CallbackOutcome {
  readonly failure?: CallbackFailure;
  readonly hasChangedValues?: boolean;
}

/** The settings are functions because a host may change them at any time. */
export interface SessionOptions {
  readonly report: Report;
  readonly choices: () => Choices;
  readonly promptFormat: () => PromptFormat;
  readonly timeout?: () => number;
  readonly language?: () => string;
  readonly workerUrl?: string;
  readonly hostData?: HostData;
  /** Ends the load. */
  readonly signal?: AbortSignal;
  /** For a checker, which must see what the plugin wrote and not what was made of it. */
  readonly onGlobals?: (globals: ReadonlyMap<string, LuaValue>) => void;
  readonly onResult?: (node: FormNode, result: LuaValue) => void;
}

/** One loaded plugin: its manifest, and the sandbox that runs its callbacks on a form's state. */
export class Session {
  /** Rejects with a `DiagnosticError` if the plugin cannot be shown. */
  static async open(files: PluginFiles, options: SessionOptions): Promise<Session> {
    const { report, timeout, language, workerUrl, signal, hostData } = options;
    signal?.throwIfAborted();
    if (hostData?.error) throw hostData.error;
    const sources = new Map<string, string | undefined>();
    const readSource = async (path: string): Promise<string | undefined> => {
      const source = await files.readSource(path);
      sources.set(path, source);
      return source;
    };
    const sandbox = new Sandbox({
      entry: files.entry,
      readSource,
      report,
      timeout,
      language,
      workerUrl,
      host: hostData?.value,
    });
    const release = (): void => sandbox.release();
    signal?.addEventListener('abort', release);
    try {
      const globals = await sandbox.load(MANIFEST_GLOBALS);
      options.onGlobals?.(globals);
      const session = new Session(sandbox, { entry: files.entry, sources: new Map(sources), globals }, files, options);
      await session.#readResult();
      return session;
    } catch (error) {
      release();
      throw error;
    } finally {
      signal?.removeEventListener('abort', release);
    }
  }

  readonly manifest: Manifest;
  /** The form as the plugin wrote it. It belongs to no record, and has a row in every list, so that all is checked. */
  readonly initialState: FormState;
  readonly assets: PluginAssets;
  readonly assetChecker: AssetChecker;
  readonly #evaluation: Evaluation;
  readonly #sandbox: Sandbox;
  readonly #options: SessionOptions;
  #queue: Promise<unknown> = Promise.resolve();
  /** Counts releases, so that a run from before one ends quietly. */
  #life = 0;
  #resultFormat: ResultFormat | undefined;

  private constructor(sandbox: Sandbox, evaluation: Evaluation, files: PluginFiles, options: SessionOptions) {
    this.manifest = readManifest(evaluation.globals, options.report);
    this.initialState = new FormState(this.manifest.root, 1);
    this.assets = new PluginAssets(files);
    this.assetChecker = new AssetChecker(this.assets, options.report);
    this.#evaluation = evaluation;
    this.#sandbox = sandbox;
    this.#options = options;
    this.initialState.visibility.warnings.forEach(options.report);
    searchWarnings(this.initialState).forEach(options.report);
    if (!this.manifest.buildPrompt) leftOutFields(this.initialState, options.promptFormat()).forEach(options.report);
  }

  /** Resolves once the callbacks and submits that were asked for so far have run. */
  get idle(): Promise<unknown> {
    return this.#queue;
  }

  get #choices(): Choices {
    return allowedChoices(this.#options.choices(), this.manifest);
  }

  /** Warns about unknown icons, images and links. */
  async checkAssets(): Promise<void> {
    await Promise.all(this.initialState.nodes.map((node) => this.assetChecker.check(node)));
  }

  /** Runs a component's callback after those before it, and spares what the user edits after `askedAt`. Never rejects. */
  runCallback(state: FormState, node: FormNode, askedAt = editClock(), signal?: AbortSignal): Promise<CallbackOutcome> {
    const key = callbackKey(node);
    const callback = key && (node.props[key] as LuaFunction | undefined);
    if (!callback) return Promise.resolve({});
    const life = this.#life;
    const isCurrent = (): boolean => !signal?.aborted && life === this.#life;
    const subject = `${key} of ${describeComponent(node)}`;
    const { place } = node.component;

    return this.#enqueue(async () => {
      if (!isCurrent() || !isInForm(node)) return {};
      const [{ index }, row] = [state, rowOf(node)];
      try {
        const inRow = row && { list: row.list.name, number: row.position + 1 };
        const result = await this.#sandbox.call(callback, callbackInput(state, this.#choices), inRow);
        if (!isCurrent()) return {};
        this.#options.onResult?.(node, result);
        const { revision } = state;
        applyResult(state, result, { askedAt, index, row }, (fault) =>
          this.#options.report({ level: 'warning', code: 'ignored-update', message: `${subject}: ${fault}`, ...place }),
        );
        return { hasChangedValues: state.revision !== revision };
      } catch (error) {
        return isCurrent() ? { failure: this.#reportFailure(`${subject} failed:`, error, place) } : {};
      }
    });
  }

  /** Checks the entries and builds the prompt, once the callbacks before it have run. */
  assemble(state: FormState): Promise<SubmitResult> {
    return this.submit(state, (submission) => assemble(submission, this.#options.promptFormat()));
  }

  /** What `Validate` says now, as long as the props' rules let it run. Of steps, only the one that shows counts. */
  revalidate(state: FormState): Promise<SubmitResult> {
    return this.submit(state, async (submission) => {
      const broken = ruleErrors(state, submission.choices);
      if (broken.length === 0) return { errors: await validate(submission) };
      const { steps } = state;
      if (!steps?.current || broken.some(({ node }) => steps.stepOf(node) === steps.current)) return {};
      const errors = await validate({ ...submission, fail: () => '' });
      return errors.some(({ cause }) => cause !== undefined) ? {} : { errors };
    });
  }

  /** The errors in one step. `Validate` may fail on the empty fields of later steps, so only a submit reports that. */
  checkStep(state: FormState, step: FormNode): Promise<SubmitResult> {
    const isInStep = ({ node }: ValidationError): boolean => state.steps!.stepOf(node) === step;
    return this.submit(state, async (submission) => {
      const broken = ruleErrors(state, submission.choices).filter(isInStep);
      return {
        errors: broken.length > 0 ? broken : (await validate({ ...submission, fail: () => '' })).filter(isInStep),
      };
    });
  }

  /** Throws a `DiagnosticError` if the plugin can have none. */
  snapshot(): string {
    return writeSnapshot(this.#evaluation);
  }

  /** Whether a snapshot is what Lua has given. If so, the state that was built from it can go on. */
  confirm(match: SnapshotMatch, state: FormState): boolean {
    if (!matchesSnapshot(this.#evaluation, match.snapshot)) return false;
    // A snapshot does not say where in the files a component stands.
    const placed = new Map<Component, Component>([[match.manifest.root, this.manifest.root]]);
    for (const [shown, own] of placed) shown.children.forEach((child, at) => placed.set(child, own.children[at]!));
    for (const node of [state.root, ...state.nodes]) node.component = placed.get(node.component) ?? node.component;
    return (match.isConfirmed = true);
  }

  /** Frees the worker. The next callback starts another. */
  release(): void {
    this.#life++;
    this.#sandbox.release();
  }

  /** Gives a task the form as a submit sees it, once the callbacks before it have run. */
  submit(state: FormState, task: (submission: Submission) => Promise<SubmitResult>): Promise<SubmitResult> {
    return this.#enqueue(async () => {
      const [choices, manifest] = [this.#choices, this.manifest];
      const [input, life] = [callbackInput(state, choices), this.#life];
      const isAlive = (): boolean => life === this.#life;
      const assembly = await task({
        manifest,
        resultFormat: this.#resultFormat,
        state,
        choices,
        call: async (callback) => (isAlive() ? this.#sandbox.call(callback, input) : undefined),
        fail: (lead, error) => (isAlive() ? this.#reportFailure(lead, error).cause : ''),
      });
      return isAlive() ? assembly : {};
    });
  }

  #reportFailure(lead: string, error: unknown, place = {}): CallbackFailure {
    const cause = diagnosticOf(error);
    const known = Object.entries(cause).filter(([, value]) => value !== undefined);
    const diagnostic = {
      ...place,
      ...(Object.fromEntries(known) as unknown as Diagnostic),
      message: `${lead} ${cause.message}`,
    };
    this.#options.report(diagnostic);
    return { diagnostic, cause: cause.message };
  }

  async #readResult(): Promise<void> {
    const { givenResult, root } = this.manifest;
    if (!givenResult) return;
    const { readResult } = await import('../manifest/read-result.js').catch(
      failedDownload('network-error', 'The reader of Result'),
    );
    this.#resultFormat = readResult(givenResult, root, this.#options.report);
  }

  #enqueue<T>(task: () => Promise<T>): Promise<T> {
    const done = this.#queue.then(task);
    this.#queue = done.catch(() => {});
    return done;
  }
}
