import { AssistantCatalog } from '../elements/catalog/index.js';
import type { StartPageJob } from '../node/render/protocol.js';
import { writeRendered } from './html-writer.js';
import { ServerElement } from './server-dom.js';

/** What a catalogue asks of the `<assistant-config>` around it. */
class ServerConfig extends ServerElement {
  settings: StartPageJob['settings'] = {};
  async settled(): Promise<void> {}
  addController(): void {}
  removeController(): void {}
}

customElements.define('assistant-config', ServerConfig as unknown as CustomElementConstructor);

/** The shadow root of an `<assistant-portal>`. Favourites and results are in the browser, and come with the script. */
export function drawStartPage({ catalog, settings, lang }: StartPageJob): Promise<string> {
  const element = Object.assign(new AssistantCatalog(), {
    src: 'catalog.json',
    fetch: async () => new Response(catalog),
  });
  const config = Object.assign(new ServerConfig(), { settings });
  config.setAttribute('lang', lang);
  config.append(element as unknown as ServerElement);
  return writeRendered(element, undefined, (writer) => writer.outside(config.children[0]!));
}
