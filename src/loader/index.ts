// The entry of loader.js. Nearly every plugin has some of these types, and a round trip for them costs more than they weigh.
import '../elements/form/head-start.js';
import '../elements/button/index.js';
import '../elements/dropdown/index.js';
import '../elements/switch/index.js';
import '../elements/text-area/index.js';
import { AssistantForm } from '../elements/form/form.js';
import { selfAndAncestors } from '../ui/ancestors.js';
import { register } from '../ui/register.js';
import { loadTagsIn } from './tags.js';

// A form waits for the configuration around it, which may stand in a shadow root.
AssistantForm.addInitializer((form) =>
  form.addController({
    hostConnected() {
      for (const element of selfAndAncestors(form)) loadTagsIn(element.getRootNode());
    },
  }),
);
register('assistant-form', AssistantForm);
loadTagsIn(document);

export { addLanguage } from '../ui/localize.js';
