import type { Attachment } from '../common/attachment.js';
import { DiagnosticError, errorOf, type Diagnostic } from '../common/diagnostic.js';
import type { Embedder } from '../common/document-search.js';
import { validLocale } from '../common/valid-locale.js';
import { describeComponent } from '../manifest/manifest.js';
import { suggestion } from '../manifest/nearest-name.js';
import type { PluginInfo } from '../manifest/plugin-info.js';
import { translatorFor } from '../manifest/translator.js';
import type { Fetch, PluginSource } from '../plugin/open-plugin.js';
import { attach } from './attach.js';
import { blockedError } from './blocked-error.js';
import type { PromptFormat } from './default-prompt.js';
import { FormModel } from './form-model.js';
import type { FormNode } from './form-node.js';
import type { Values } from './form-state.js';
import { callbackKey } from './form-tree.js';
import { readHostData } from './host-data.js';
import type { AssistantState } from './saved-record.js';
import type { Choices } from './choices.js';
import type { PromptResult } from './assembly.js';

export interface AssistantOptions extends Choices {
  readonly promptFormat?: PromptFormat;
  /** The form's language tag, for `FormLanguage()` and `Validate`'s messages. English without it. */
  readonly lang?: string;
  /** JSON data, which the plugin reads as the global `HOST`. */
  readonly hostData?: unknown;
  /** Milliseconds that one Lua run may take. */
  readonly scriptTimeout?: number;
  /** Used for requests to the plugin's origin. */
  readonly fetch?: Fetch;
  /** In a browser whose policy forbids `blob:` workers: the URL of `assistant-form-worker.js`. */
  readonly workerUrl?: string;
  /** Lets `SearchBy` find passages by their meaning too. */
  readonly embedder?: Embedder;
}

/** A loaded plugin without a DOM. Its errors are `DiagnosticError`s. */
export interface Assistant {
  readonly plugin: PluginInfo;
  readonly diagnostics: Diagnostic[];
  readonly values: Values;
  /** Sets all values that fit, and throws if any does not. No callback runs. */
  setValues(values: Readonly<Values>): void;
  /** Replaces the files of a `FILE_ATTACHMENTS`. No callback runs. */
  attach(name: string, files: readonly Attachment[]): void;
  /** Runs a button's `Action` or a field's `OnChanged`, and rejects if that fails. */
  runCallback(name: string): Promise<void>;
  /** Rejects with the code `blocked`, and a line for each error, if the form could not be submitted. */
  buildPrompt(): Promise<PromptResult>;
  /** Enters values as a user would, so each field's `OnChanged` runs. What does not fit gives a warning. */
  fill(values: Readonly<Values>): Promise<void>;
  /** All entries as JSON data. */
  getState(): AssistantState;
  /** Replaces the entries with those of `getState()`. Damaged data gives the warning `invalid-state`. */
  setState(state: AssistantState): void;
  reset(): void;
  /** Frees the worker, and ends a search. */
  close(): void;
}

/** Loads a plugin from an absolute URL, a map of files, or an archive's bytes. */
export async function loadAssistant(source: PluginSource, options: AssistantOptions = {}): Promise<Assistant> {
  const language = validLocale(options.lang ?? 'en');
  const model = new FormModel({ embedder: () => options.embedder });
  model.update({ source, settings: { ...options, language }, hostData: readHostData(options.hostData) });
  await model.work.done();
  if (model.error) throw errorOf(model.error);
  await model.checkAssets();
  let closing = new AbortController();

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
      const errors = warnings.filter(({ code }) => code !== 'not-offered');
      if (errors[0]) throw new DiagnosticError(errors[0].code, errors.map(({ message }) => message).join(' '));
    },
    attach: (name, files) => attach(model, name, files),
    async runCallback(name) {
      const failure = await model.actions.runCallback(actorNamed(model, name));
      if (failure) throw errorOf(failure.diagnostic);
    },
    async buildPrompt() {
      const [{ record }, closed] = [model, closing.signal];
      // It waits only for a fill(): a program may call reset() right after this, and still expect its prompt.
      if (record.heldFills.length > 0) await model.work.done('value');
      const { result, ...outcome } = record.signal.aborted ? {} : await model.actions.assemble({ closed });
      if (result) return result;
      const translator = translatorFor(model.manifest!, language);
      const errors = outcome.errors?.map((error) => blockedError(error, translator)) ?? [];
      if (!errors[0])
        throw new DiagnosticError('closed', 'The assistant was closed or reset while it built the prompt.');
      throw errorOf({ ...errors[0].diagnostic, message: errors.map(({ message }) => message).join('\n') });
    },
    fill(values) {
      model.actions.fill(values);
      return model.work.done();
    },
    getState: () => model.getState(),
    setState: (state) => model.setState(state),
    reset: () => void model.actions.reset(),
    close() {
      closing.abort();
      closing = new AbortController();
      model.release();
    },
  };
}

/** The component of that name, which must have a callback. */
export function actorNamed({ state }: FormModel, name: string): FormNode {
  const acts = (node: FormNode): boolean => Boolean(node.props[callbackKey(node) ?? '']);
  const actors = [...state!.named.values()].filter(acts);
  const inRow = state!.index.addressOf(name) && state!.byPath.get(name);
  const actor = inRow && acts(inRow) ? inRow : actors.find((node) => node.name === name);
  if (actor && !(state!.visibility.isShown(actor) && (actor.definition.field || !actor.props.Disabled))) {
    throw new DiagnosticError('blocked', `${describeComponent(actor)} is hidden or disabled.`, actor.component.place);
  }
  if (actor) return actor;
  const hint = suggestion(
    name,
    actors.map((node) => node.name),
  );
  throw new DiagnosticError('unknown-name', `There is no component named "${name}" with a callback.${hint}`);
}
