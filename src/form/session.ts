import type { Attachment } from '../common/attachment.js';
import type { ChatMessage } from '../common/chat-message.js';
import { DiagnosticError, diagnosticOf, type Diagnostic, type Report } from '../common/diagnostic.js';
import { describeValue, type LuaFunction, type LuaValue } from '../common/lua-value.js';
import type { Profile, Provider } from '../common/choices.js';
import { Sandbox } from '../lua/sandbox.js';
import { describeComponent, type Manifest } from '../manifest/manifest.js';
import type { PluginInfo } from '../manifest/plugin-info.js';
import { MANIFEST_GLOBALS, readManifest } from '../manifest/read-manifest.js';
import type { PluginFiles } from '../plugin/plugin-files.js';
import { applyResult } from './apply-result.js';
import { callbackInput } from './callback-input.js';
import { systemMessage, userMessage } from './chat-messages.js';
import { defaultPrompt, leftOutFields, type PromptFormat } from './default-prompt.js';
import type { FormNode } from './form-node.js';
import { FormState, type Values } from './form-state.js';
import { PluginAssets } from './plugin-assets.js';
import { blockers, chosenProfile, chosenProvider, type Choices } from './choices.js';

/** All that is needed to ask a model. */
export interface PromptResult {
  readonly prompt: string;
  readonly systemPrompt: string;
  /** Ready to post to a chat completions API. */
  readonly messages: ChatMessage[];
  readonly values: Values;
  readonly provider: Provider | null;
  readonly profile: Profile | null;
  readonly attachments: Attachment[];
  readonly plugin: PluginInfo;
}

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
  readonly workerUrl?: string;
  /** Ends the load. */
  readonly signal?: AbortSignal;
  /** For a checker, which must see what the plugin wrote and not what was made of it. */
  readonly onGlobals?: (globals: ReadonlyMap<string, LuaValue>) => void;
  readonly onResult?: (node: FormNode, result: LuaValue) => void;
}

/** One loaded plugin: its sandbox, its form's state, and the callbacks that join them. */
export class Session {
  /** Rejects with a `DiagnosticError` if the plugin cannot be shown. */
  static async open(files: PluginFiles, options: SessionOptions): Promise<Session> {
    const { report, timeout, workerUrl, signal } = options;
    signal?.throwIfAborted();
    const readSource = (path: string): Promise<string | undefined> => files.readSource(path);
    const sandbox = new Sandbox({ entry: files.entry, readSource, report, timeout, workerUrl });
    const release = (): void => sandbox.release();
    signal?.addEventListener('abort', release);
    try {
      const globals = await sandbox.load(MANIFEST_GLOBALS);
      options.onGlobals?.(globals);
      return new Session(sandbox, readManifest(globals, report), files, options);
    } catch (error) {
      release();
      throw error;
    } finally {
      signal?.removeEventListener('abort', release);
    }
  }

  readonly manifest: Manifest;
  readonly assets: PluginAssets;
  state: FormState;
  readonly #sandbox: Sandbox;
  readonly #options: SessionOptions;
  #queue: Promise<unknown> = Promise.resolve();
  /** Counts releases, so that a run from before one ends quietly. */
  #life = 0;

  private constructor(sandbox: Sandbox, manifest: Manifest, files: PluginFiles, options: SessionOptions) {
    this.#sandbox = sandbox;
    this.#options = options;
    this.manifest = manifest;
    this.assets = new PluginAssets(files, options.report);
    this.state = new FormState(manifest.root);
    if (!manifest.buildPrompt) leftOutFields(this.state, options.promptFormat()).forEach(options.report);
  }

  /** The host's choices as this plugin may use them. */
  get choices(): Choices {
    const choices = this.#options.choices();
    return this.manifest.allowProfiles ? choices : { ...choices, profiles: [] };
  }

  get blockers(): FormNode[] {
    return blockers(this.state, this.choices);
  }

  /** Warns of the images, icons and links that the form names in vain. */
  async checkAssets(): Promise<void> {
    await Promise.all(this.state.nodes.map((node) => this.assets.check(node)));
  }

  /** Brings Lua's copy of the values up to date, so that a callback that follows has less to wait for. */
  prepareCallback(): void {
    this.#sandbox.prepareCall(callbackInput(this.state, this.choices));
  }

  /** Runs a component's callback after those before it. Never rejects. */
  runCallback(node: FormNode): Promise<CallbackOutcome> {
    const key = node.definition.callback;
    const callback = key && (node.props[key] as LuaFunction | undefined);
    if (!callback) return Promise.resolve({});
    const [state, life] = [this.state, this.#life];
    const isCurrent = (): boolean => state === this.state && life === this.#life;
    const subject = `${key} of ${describeComponent(node)}`;
    const { place } = node.component;

    return this.#enqueue(async () => {
      if (!isCurrent()) return {};
      const startedAt = state.clock;
      try {
        const result = await this.#call(callback);
        if (!isCurrent()) return {};
        this.#options.onResult?.(node, result);
        const { revision } = state;
        applyResult(state, result, startedAt, (fault) =>
          this.#options.report({ level: 'warning', code: 'ignored-update', message: `${subject}: ${fault}`, ...place }),
        );
        return { hasChangedValues: state.revision !== revision };
      } catch (error) {
        return isCurrent() ? { failure: this.#reportFailure(`${subject} failed:`, error, place) } : {};
      }
    });
  }

  /** Builds the prompt once the callbacks before it have run. Resolves to `null` if a component blocks it. */
  assemble(): Promise<PromptResult | null> {
    return this.#enqueue(async () => {
      if (this.blockers.length > 0) return null;
      // The user can type on while `BuildPrompt` runs, so all is read before it starts.
      const { state, choices, manifest } = this;
      const { values, attachments } = state;
      const fallback = defaultPrompt(state, this.#options.promptFormat());
      const [provider, profile] = [chosenProvider(choices), chosenProfile(choices)];
      const life = this.#life;
      const prompt = (await this.#buildPrompt(life)) ?? fallback;
      if (life !== this.#life) return null;
      const { systemPrompt, plugin } = manifest;
      const messages = [systemMessage(systemPrompt, profile), userMessage(prompt, attachments)];
      return { prompt, systemPrompt, messages, values, provider, profile, attachments, plugin };
    });
  }

  /** Starts a new state. What running callbacks return is dropped. */
  reset(): void {
    // The clock runs on, so that values sent before a reset count as older than the edits after it.
    this.state = new FormState(this.manifest.root, this.state.clock);
  }

  /** Frees the worker. The next callback starts another. */
  release(): void {
    this.#life++;
    this.#sandbox.release();
  }

  async #buildPrompt(life: number): Promise<string | undefined> {
    if (!this.manifest.buildPrompt) return undefined;
    try {
      const prompt = await this.#call(this.manifest.buildPrompt);
      if (typeof prompt === 'string' && prompt.trim()) return prompt;
      throw new DiagnosticError('invalid-prompt', `It returned ${describeValue(prompt)}, not a text.`);
    } catch (error) {
      if (life === this.#life) this.#reportFailure('BuildPrompt failed, so the default prompt was used:', error);
      return undefined;
    }
  }

  #call(callback: LuaFunction): Promise<LuaValue> {
    return this.#sandbox.call(callback, callbackInput(this.state, this.choices));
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

  #enqueue<T>(task: () => Promise<T>): Promise<T> {
    const done = this.#queue.then(task);
    this.#queue = done.catch(() => {});
    return done;
  }
}
