// The entry of loader.js. Nearly every plugin has some of these types, and a round trip for them costs more than they weigh.
import '../elements/button/index.js';
import '../elements/dropdown/index.js';
import '../elements/switch/index.js';
import '../elements/text-area/index.js';
import { AssistantForm } from '../elements/form/form.js';
import { loadTag, tagImports } from '../elements/form/load-types.js';
import { selfAndAncestors } from '../ui/ancestors.js';
import { register } from '../ui/register.js';
import { TAGS } from './generated/tags.js';

const watched = new WeakSet<Node>();
const observer = new MutationObserver((records) => records.forEach(({ addedNodes }) => addedNodes.forEach(scan)));

function scan(node: Node): void {
  const inner = (node as Partial<Element>).querySelectorAll?.(':not(:defined)') ?? [];
  for (const { localName } of [node as Element, ...inner]) loadTag(localName).catch(reportError);
}

/** Registers the library's tags that a page uses by itself, such as `<assistant-config>`, now or later. */
function loadTagsIn(root: Node): void {
  if (watched.has(root)) return;
  watched.add(root);
  observer.observe(root, { childList: true, subtree: true });
  scan(root);
}

for (const [tag, importTag] of TAGS) tagImports.set(tag, importTag);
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
