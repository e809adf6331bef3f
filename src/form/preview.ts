import type { Manifest } from '../manifest/manifest.js';
import type { PluginFiles } from '../plugin/plugin-files.js';
import type { Choices } from './choices.js';
import { FormState } from './form-state.js';
import { PluginAssets } from './plugin-assets.js';

/** A plugin's form without Lua, as a snapshot gives it. It takes entries, but has no callbacks and builds no prompt. */
export class Preview {
  readonly manifest: Manifest;
  readonly assets: PluginAssets;
  state: FormState;
  readonly #choices: () => Choices;

  constructor(manifest: Manifest, files: PluginFiles, choices: () => Choices) {
    this.manifest = manifest;
    this.assets = new PluginAssets(files);
    this.state = new FormState(manifest.root);
    this.#choices = choices;
  }

  /** The host's choices as this plugin may use them. */
  get choices(): Choices {
    const choices = this.#choices();
    return this.manifest.allowProfiles ? choices : { ...choices, profiles: [] };
  }

  /** Starts a new state. What running callbacks return is dropped. */
  reset(): void {
    // The clock runs on, so that values sent before a reset count as older than the edits after it.
    this.state = new FormState(this.manifest.root, this.state.clock);
  }
}
