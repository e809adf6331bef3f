// What goes into a `FormModel`, and what comes out of it.
import type { Diagnostic } from '../common/diagnostic.js';
import type { Embedder, SearchProgress } from '../common/document-search.js';
import type { PluginInfo } from '../manifest/plugin-info.js';
import type { Fetch, PluginFiles } from '../plugin/open-plugin.js';
import type { Choices } from './choices.js';
import type { PromptFormat } from './default-prompt.js';
import type { KeyValueStorage } from './draft-store.js';
import type { ValidationError } from './validation.js';
import type { FormNode } from './form-node.js';
import type { FormSource } from './form-source.js';
import type { NodeChange, Values } from './form-state.js';
import type { HostData } from './host-data.js';
import type { PromptResult } from './assembly.js';
import type { CallbackFailure } from './session.js';

export type FormStatus = 'empty' | 'loading' | 'ready' | 'error';

/** What stays the same for the life of a form. */
export interface FormEnvironment {
  /** Without it, drafts last as long as the model. */
  readonly storage?: KeyValueStorage;
  /** The web origin of a plugin that has no URL. */
  readonly pageOrigin?: string;
  /** Keeps snapshots for the next visit. */
  readonly snapshotStorage?: KeyValueStorage;
  /** Gets what a view needs to draw these component types. It passes over a name that is no type. */
  readonly prepareView?: (types: readonly string[]) => Promise<void>;
  /** Resolves once what has changed is on the screen. */
  readonly painted?: () => Promise<void>;
  /** Gives the files that may run, or rejects. */
  readonly admit?: (files: PluginFiles) => Promise<PluginFiles>;
  /** Whether a prompt may leave the form now. Never rejects. */
  readonly permit?: () => Promise<boolean>;
  /** The embedder for a search that begins now. */
  readonly embedder?: () => Embedder | undefined;
}

/** What has no bearing on whom the entries belong to. */
export interface FormSettings extends Choices {
  /** A valid language tag, for `FormLanguage()`. */
  readonly language?: string;
  readonly promptFormat?: PromptFormat;
  readonly scriptTimeout?: number;
  readonly fetch?: Fetch;
  readonly workerUrl?: string;
  /** The absolute URL of the plugin's snapshot. */
  readonly snapshotUrl?: string;
  /** Whether a snapshot is kept for the next visit. */
  readonly remembers?: boolean;
  /** A configuration's choices, which count where the form has none of its own. */
  readonly inherited?: Choices;
}

/** One assignment to `values`. */
export interface HostValues {
  readonly values: Readonly<Record<string, unknown>>;
  /** The host's own object, which it may have changed since. */
  readonly original?: object;
  /** Present if the user was working in the form at the time, with the component that had the focus. */
  readonly focus?: { readonly node?: FormNode };
}

/** All that a host has set at one time. A key that is absent leaves its part as it is. */
export interface HostChange {
  readonly source?: FormSource | undefined;
  readonly draftKey?: string;
  readonly settings?: FormSettings;
  readonly assignments?: readonly HostValues[];
  readonly providerId?: string | undefined;
  readonly profileId?: string | undefined;
  /** Different data runs the plugin again. */
  readonly hostData?: HostData;
  /** Allows no entry, callback or submit. */
  readonly isDisabled?: boolean;
  /** Loads again, and takes a new source for another version of the same plugin. */
  readonly reload?: boolean;
  /** Only an active form loads, and keeps a worker. */
  readonly isActive?: boolean;
}

export type FormEvent =
  /** The status, the state as a whole, the choices or `isSubmitting` has changed. */
  | { readonly type: 'change' }
  | { readonly type: 'node'; readonly change: NodeChange }
  /** The user or a callback has changed a value. */
  | { readonly type: 'edit' }
  /** The user has gone to another step. */
  | { readonly type: 'step' }
  /** A submit is embedding documents, or without `progress` no longer. */
  | { readonly type: 'search'; readonly progress?: SearchProgress }
  | { readonly type: 'callback'; readonly node: FormNode; readonly failure?: CallbackFailure }
  /** Without errors, it was `permit` that refused. */
  | { readonly type: 'blocked'; readonly errors: readonly ValidationError[] }
  /** A submit was asked of a snapshot, and Lua has built another form. */
  | { readonly type: 'form-changed' }
  // Those with a `detail` are the element's public events.
  | { readonly type: 'plugin-load'; readonly detail: { plugin: PluginInfo } }
  | { readonly type: 'plugin-error' | 'plugin-log'; readonly detail: Diagnostic }
  | { readonly type: 'values-change'; readonly detail: { values: Values } }
  | { readonly type: 'prompt-ready'; readonly detail: PromptResult };
