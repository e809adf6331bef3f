import type { Diagnostic } from '../common/diagnostic.js';

/** What the preview's server tells its page. */
export interface PreviewState {
  /** The plugin as the user named it. */
  readonly path: string;
  readonly entry: string;
  /** Another one means that the form must reload. */
  readonly version: string;
  readonly scriptTimeout?: number;
  readonly hostData?: unknown;
  /** Absent while the check of this version runs. */
  readonly diagnostics?: readonly Diagnostic[];
}
