import type { Manifest } from '../../manifest/manifest.js';
import { AS_WRITTEN, translatorFor, type Translator } from '../../manifest/translator.js';
import { translate } from '../../ui/localize.js';

/** Gives the same translator until the plugin or the language changes, so that a view can tell when to translate again. */
export function translatorCache(): (manifest: Manifest | undefined, language: string) => Translator {
  let earlier: readonly unknown[] = [];
  let translator = AS_WRITTEN;
  return (manifest, language) => {
    const label = manifest?.isLauncher ? translate('form.message', language) : undefined;
    const inputs = [manifest, language, label];
    if (inputs.some((input, at) => input !== earlier[at])) {
      translator = manifest ? translatorFor(manifest, language, label) : AS_WRITTEN;
    }
    earlier = inputs;
    return translator;
  };
}
