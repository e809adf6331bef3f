import type { Choices } from '../form/choices.js';
import type { PluginFiles } from '../plugin/plugin-files.js';
import { selfAndAncestors } from './ancestors.js';

/** The key under which an `<assistant-config>` holds its `FormContext`. Two copies of the library agree on it. */
export const FORM_CONTEXT = Symbol.for('assistant-form.context');

/** What keeps prompts back: a configuration that has never loaded, a policy that leaves no provider, or open terms. */
export type Obstacle = 'unavailable' | 'no-provider' | 'terms';

/** What an `<assistant-config>` gives the forms inside it. The ids preselect. A form's own properties win. */
export interface FormContext extends Choices {
  readonly pageProxy?: string;
  /** The weightiest first. They are known only once `loaded()` has resolved. */
  readonly obstacles?: readonly Obstacle[];
  /** Draws the terms that the user has yet to accept, as an element with the part `terms`. */
  readonly renderTerms?: () => unknown;
  /** Waits for the configuration, and tries again if it is unavailable. Never rejects. */
  loaded?(): Promise<void>;
  /**
   * Resolves once the configuration has loaded, to the files that may run. Rejects with a `DiagnosticError` of the code
   * `not-approved` if none may. The form asks before each load, and again after each change.
   */
  admit(files: PluginFiles): Promise<PluginFiles>;
  /** Calls `listener` after each change, until the returned function is called. */
  subscribe(listener: () => void): () => void;
}

const CONFIG_TAG = 'assistant-config';

/** The context of the nearest configuration. A form waits for that tag's definition, or it could skip an approval. */
export async function findContext(form: Element): Promise<FormContext | undefined> {
  const config = [...selfAndAncestors(form)].find(({ localName }) => localName === CONFIG_TAG);
  if (!config) return undefined;
  await customElements.whenDefined(CONFIG_TAG);
  return (config as { [FORM_CONTEXT]?: FormContext })[FORM_CONTEXT];
}
