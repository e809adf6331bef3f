import { ContextEvent, createContext } from '@lit/context';
import type { AssistantStore } from '../catalog/user-data.js';
import { DiagnosticError } from '../common/diagnostic.js';
import type { Embedder } from '../common/document-search.js';
import type { Transcription } from '../common/transcriber.js';
import type { Choices } from '../form/choices.js';
import type { PluginFiles } from '../plugin/plugin-files.js';
import { selfAndAncestors } from './ancestors.js';

/** What keeps prompts back: a configuration that has never loaded, a policy that leaves no provider, or open terms. */
export type PolicyBlock = 'unavailable' | 'no-provider' | 'terms';

/** What an `<assistant-config>` gives the forms inside it. The ids preselect. A form's own properties win. */
export interface FormContext extends Choices {
  readonly pageProxy?: string;
  readonly transcription?: Transcription;
  readonly embedder?: Embedder;
  readonly userKey?: string;
  readonly store?: AssistantStore;
  /** The weightiest first. They are known only once `loaded()` has resolved. */
  readonly blocks?: readonly PolicyBlock[];
  /** Draws the terms that the user has yet to accept, as an element with the part `terms`. */
  readonly renderTerms?: () => unknown;
  /** Waits for the configuration, and tries again if it is unavailable. Never rejects. */
  loaded(): Promise<void>;
  /**
   * Resolves once the configuration has loaded, to the files that may run. Rejects with a `DiagnosticError` of the code
   * `not-approved` if none may. The form asks before each load, and again after each change.
   */
  admit(files: PluginFiles): Promise<PluginFiles>;
}

export const formContext = createContext<FormContext>(Symbol.for('assistant-form.config'));

/** For a form and a configuration from two versions of the library, which cannot talk. Nothing may pass unapproved. */
export const MISMATCH: FormContext = {
  blocks: ['unavailable'],
  loaded: async () => {},
  admit: async () => {
    throw new DiagnosticError('not-approved', 'The form and its <assistant-config> are from different versions.');
  },
};

const CONFIG_TAG = 'assistant-config';

/**
 * The context of the nearest configuration, and with `onChange` each later one too. An element waits for that tag's
 * definition, or it could skip an approval.
 */
export async function findContext(
  element: Element,
  onChange?: (context: FormContext, unsubscribe?: () => void) => void,
): Promise<FormContext | undefined> {
  if (![...selfAndAncestors(element)].some(({ localName }) => localName === CONFIG_TAG)) return undefined;
  await customElements.whenDefined(CONFIG_TAG);
  let found = MISMATCH;
  const receive: typeof onChange = (context, unsubscribe) => {
    found = context;
    onChange?.(context, unsubscribe);
  };
  element.dispatchEvent(new ContextEvent(formContext, element, receive, Boolean(onChange)));
  return found;
}

/** The minimum confidence does not cover the providers that a page gives its form. */
export function blockIn(context: FormContext | undefined, form: Choices | null | undefined): PolicyBlock | undefined {
  return context?.blocks?.find((block) => block !== 'no-provider' || !form?.providers?.length);
}
