import { DiagnosticLog } from '../common/diagnostic-log.js';
import { DiagnosticError, type Diagnostic } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { describeComponent } from '../manifest/manifest.js';
import type { PluginInfo } from '../manifest/plugin-info.js';
import { openPlugin, type Fetch, type PluginSource } from '../plugin/open-plugin.js';
import type { PromptFormat } from './default-prompt.js';
import type { Values } from './form-state.js';
import type { Choices } from './choices.js';
import { Session, type PromptResult } from './session.js';

export interface AssistantOptions extends Choices {
  readonly promptFormat?: PromptFormat;
  /** Milliseconds that one Lua run may take. */
  readonly scriptTimeout?: number;
  /** Used for requests to the plugin's origin. */
  readonly fetch?: Fetch;
  /** In a browser whose policy forbids `blob:` workers: the URL of `assistant-form-worker.js`. */
  readonly workerUrl?: string;
}

/** A loaded plugin without a DOM. Its errors are `DiagnosticError`s. */
export interface Assistant {
  readonly plugin: PluginInfo;
  readonly diagnostics: Diagnostic[];
  readonly values: Values;
  /** Sets all values that fit, and throws if any does not. No callback runs. */
  setValues(values: Readonly<Values>): void;
  /** Runs a button's `Action` or a switch's `OnChanged`, and rejects if that fails. */
  runCallback(name: string): Promise<void>;
  /** Rejects if a provider or profile must be chosen first. */
  buildPrompt(): Promise<PromptResult>;
  reset(): void;
  /** Frees the worker. */
  close(): void;
}

/** Loads a plugin from an absolute URL, a map of files, or an archive's bytes. */
export async function loadAssistant(source: PluginSource, options: AssistantOptions = {}): Promise<Assistant> {
  const log = new DiagnosticLog();
  const session = await Session.open(await openPlugin(source, { fetch: options.fetch }), {
    report: (diagnostic) => log.add(diagnostic),
    offer: () => options,
    promptFormat: () => options.promptFormat ?? 'context',
    timeout: () => options.scriptTimeout ?? LIMITS.scriptMilliseconds,
    workerUrl: options.workerUrl,
  });
  await session.checkAssets();

  return {
    plugin: session.manifest.plugin,
    get diagnostics() {
      return log.entries;
    },
    get values() {
      return session.state.values;
    },
    setValues(values) {
      const faults = session.state.assignAll(values);
      if (faults[0]) throw new DiagnosticError(faults[0].code, faults.map(({ message }) => message).join(' '));
    },
    async runCallback(name) {
      const node = session.state.named.get(name);
      if (!node?.definition.callback || !node.props[node.definition.callback]) {
        throw new DiagnosticError('unknown-name', `There is no component named "${name}" with a callback.`);
      }
      const failure = await session.runCallback(node);
      if (!failure) return;
      const { code, message, ...place } = failure.diagnostic;
      throw new DiagnosticError(code, message, place);
    },
    async buildPrompt() {
      const result = await session.assemble();
      if (result) return result;
      const [blocker] = session.blockers;
      if (!blocker) throw new DiagnosticError('closed', 'The assistant was closed while it built the prompt.');
      const message = `${describeComponent(blocker)}: choose a ${blocker.definition.selects} first.`;
      throw new DiagnosticError('blocked', message, blocker.component.place);
    },
    reset: () => session.reset(),
    close: () => session.release(),
  };
}
