import { DiagnosticError, type Diagnostic } from '../common/diagnostic.js';
import { describeComponent } from '../manifest/manifest.js';
import { suggestion } from '../manifest/nearest-name.js';
import type { PluginInfo } from '../manifest/plugin-info.js';
import type { Fetch, PluginSource } from '../plugin/open-plugin.js';
import type { PromptFormat } from './default-prompt.js';
import type { FormSettings } from './form-api.js';
import { FormModel } from './form-model.js';
import type { FormNode } from './form-node.js';
import type { Values } from './form-state.js';
import type { Choices } from './choices.js';
import type { PromptResult } from './session.js';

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
  const model = await openModel(source, { ...options, providers: [], profiles: [], inherited: options });
  await model.checkAssets();

  return {
    plugin: model.manifest!.plugin,
    get diagnostics() {
      return model.diagnostics;
    },
    get values() {
      return model.values;
    },
    setValues(values) {
      const [fitting, warnings] = model.state!.previewAll(values);
      model.update({ assignments: [{ values: fitting }] });
      const faults = warnings.filter(({ code }) => code !== 'not-offered');
      if (faults[0]) throw new DiagnosticError(faults[0].code, faults.map(({ message }) => message).join(' '));
    },
    async runCallback(name) {
      const failure = await model.runCallback(actorNamed(model, name));
      if (failure) throw errorOf(failure.diagnostic);
    },
    async buildPrompt() {
      const result = await model.buildPrompt();
      if (result) return result;
      const [blocker] = model.blockers;
      if (!blocker) throw new DiagnosticError('closed', 'The assistant was closed while it built the prompt.');
      const message = `${describeComponent(blocker)}: choose a ${blocker.definition.selects} first.`;
      throw new DiagnosticError('blocked', message, blocker.component.place);
    },
    reset: () => void model.reset(),
    close: () => model.release(),
  };
}

async function openModel(source: PluginSource, settings: FormSettings): Promise<FormModel> {
  const model = new FormModel();
  model.update({ source, settings });
  await model.work.done();
  if (model.error) throw errorOf(model.error);
  return model;
}

/** The component of that name, which must have a callback. */
export function actorNamed({ state }: FormModel, name: string): FormNode {
  const actors = [...state!.named.values()].filter(
    ({ definition: { callback }, props }) => callback && props[callback],
  );
  const actor = actors.find((node) => node.name === name);
  if (actor) return actor;
  const hint = suggestion(
    name,
    actors.map((node) => node.name),
  );
  throw new DiagnosticError('unknown-name', `There is no component named "${name}" with a callback.${hint}`);
}

const errorOf = ({ code, message, file, line, path }: Diagnostic): DiagnosticError =>
  new DiagnosticError(code, message, { ...(file && { file }), ...(line && { line }), ...(path && { path }) });
