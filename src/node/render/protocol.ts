// What the server's thread asks of the one that draws, and what comes back.
import type { Diagnostic } from '../../common/diagnostic.js';
import type { Configuration } from '../../enterprise/configuration.js';
import type { Values } from '../../form/form-state.js';
import type { PluginSource } from '../../plugin/open-plugin.js';

export interface FormJob {
  readonly lang: string;
  readonly nonce?: string;
  /** The command line gives a path on disk. */
  readonly source: PluginSource | { readonly path: string };
  /** Those of the `<assistant-form>`. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly values?: Readonly<Values>;
  readonly hostData?: unknown;
  /** The plugin must be approved in this. */
  readonly approvals?: Configuration;
}

/** The inside of an `<assistant-portal>` that shows its start page. */
export interface StartPageJob {
  readonly lang: string;
  /** What `assistant-form catalog` prints. */
  readonly catalog: string;
  readonly settings: Configuration['settings'];
}

export type Job = FormJob | StartPageJob;

export interface Reply {
  readonly id: number;
  /** Either `html` or `error`. */
  readonly html?: string;
  readonly error?: Diagnostic;
}
