import type { ReactiveController } from 'lit';
import { readCatalog, textIn, type ListedAssistant } from '../../catalog/catalog.js';
import { enabledCategories, groupByCategory, sortByTitle, type CategoryGroup } from '../../catalog/categories.js';
import { readFavorites, writeFavorite } from '../../catalog/preferences.js';
import type { UserData } from '../../catalog/user-data.js';
import { decodeText } from '../../common/decode-text.js';
import { messageOf } from '../../common/diagnostic.js';
import type { Download } from '../../plugin/download.js';
import { ConfigLink } from '../../ui/config-link.js';
import { searchKey } from '../../ui/listbox/search-key.js';
import { languageOf, translate, type Localize } from '../../ui/localize.js';
import { addStyles } from '../../ui/portable-styles.js';
import { nextPaint } from '../../ui/slices.js';
import { isPlainClick, waitBriefly } from '../../ui/tiles.js';
import { userData } from '../../ui/user-storage.js';
import { renderCatalog, type CatalogView } from './catalog-template.js';
import { catalogStyles } from './catalog.styles.js';

type Host = HTMLElementTagNameMap['assistant-catalog'];

/** Enough to fill a screen. The others follow after the first paint, in steps of this size. */
const TILES_PER_PAINT = 30;

/** Joins a catalogue's data to its `<assistant-catalog>`. It loads on demand, so that a plain form does without it. */
export class CatalogController implements CatalogView, ReactiveController {
  assistants: readonly ListedAssistant[] | undefined;
  groups: readonly CategoryGroup<ListedAssistant>[] | undefined;
  favorites: ReadonlySet<string> = new Set();
  matches: ReadonlySet<ListedAssistant> | undefined;
  error: string | undefined;
  limit = TILES_PER_PAINT;
  readonly #host: Host;
  readonly #link: ConfigLink;
  #listed: readonly ListedAssistant[] | undefined;
  #reply: Promise<Download> | undefined;
  #data: UserData | undefined;
  #favoritesRead: Promise<void> | undefined;
  /** What `groups` was made from. */
  #inputs: readonly unknown[] = [];
  #searchTexts: Map<ListedAssistant, string> | undefined;
  #query = '';

  constructor(host: Host) {
    this.#host = host;
    this.#link = new ConfigLink(host);
    host.addController(this);
    addStyles(host.shadowRoot!, catalogStyles);
  }

  get language(): string {
    return languageOf(this.#host);
  }

  get linkPrefix(): string {
    return this.#host.linkPrefix ?? '#';
  }

  readonly localize: Localize = (id, parameters) => translate(id, this.language, parameters);

  /** The last call wins. After a failure, the assistants that were there stay. */
  async load(reply: Promise<Download> | undefined): Promise<void> {
    this.#reply = reply;
    this.error = undefined;
    this.#host.requestUpdate();
    await this.#link.found;
    const favoritesRead = waitBriefly(this.#followUser());
    try {
      // A disabled assistant must never show, so the configuration comes first.
      const [file] = await Promise.all([reply, this.#link.config?.settled(), favoritesRead]);
      if (reply === this.#reply) this.#listed = file && readCatalog(decodeText(file.bytes), file.url);
    } catch (error) {
      if (reply === this.#reply) this.error = messageOf(error);
    }
    this.#host.requestUpdate();
    if (reply === this.#reply) void this.#drawRest();
  }

  retry(): void {
    void this.#host.reload();
  }

  search(query: string): void {
    this.#query = query;
    this.#match();
    this.#host.requestUpdate();
  }

  select(assistant: ListedAssistant, click: MouseEvent): void {
    if (isPlainClick(click) && !this.#dispatch('assistant-select', { assistant })) click.preventDefault();
  }

  toggleFavorite({ key }: ListedAssistant): void {
    const favorites = new Set(this.favorites);
    const isFavorite = !favorites.delete(key);
    this.favorites = isFavorite ? favorites.add(key) : favorites;
    void writeFavorite(this.#data!, key, isFavorite);
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    void this.#followUser();
    const [listed, settings, language] = [this.#listed, this.#link.config?.settings ?? {}, this.language];
    // A language's words may arrive later than its tag.
    const inputs = [listed, JSON.stringify(settings), language, this.localize('category.common')];
    if (inputs.every((input, index) => input === this.#inputs[index])) return;
    this.#inputs = inputs;
    const offered = listed?.filter((assistant) => enabledCategories(assistant, settings).length > 0);
    this.assistants = offered && sortByTitle(offered, language);
    this.groups = this.assistants && groupByCategory(this.assistants, settings, language, this.localize);
    this.#searchTexts = undefined;
    this.#match();
    if (listed) queueMicrotask(() => this.#dispatch('catalog-change'));
  }

  render(): unknown {
    return this.#host.src ? renderCatalog(this) : undefined;
  }

  async #drawRest(): Promise<void> {
    const count = (): number => (this.groups ?? []).reduce((sum, { assistants }) => sum + assistants.length, 0);
    do {
      await nextPaint();
      if (!this.groups) return;
      this.limit += TILES_PER_PAINT;
      this.#host.requestUpdate();
    } while (this.limit < count());
    this.limit = Infinity;
    // The first key should not pay for this.
    await nextPaint();
    this.#searchTexts ??= this.#makeSearchTexts();
  }

  #followUser(): Promise<void> {
    const data = userData(this.#link.user);
    if (data === this.#data) return this.#favoritesRead!;
    [this.#data, this.favorites] = [data, new Set()];
    return (this.#favoritesRead = readFavorites(data).then((favorites) => {
      if (data === this.#data) this.favorites = favorites;
      this.#host.requestUpdate();
    }));
  }

  /** Each word must be in an assistant's title, description or categories. */
  #match(): void {
    const words = searchKey(this.#query).split(/\s+/).filter(Boolean);
    if (words.length === 0) return void (this.matches = undefined);
    const texts = [...(this.#searchTexts ??= this.#makeSearchTexts())];
    this.matches = new Set(
      texts.flatMap(([assistant, text]) => (words.every((word) => text.includes(word)) ? assistant : [])),
    );
  }

  #makeSearchTexts(): Map<ListedAssistant, string> {
    const [texts, language] = [new Map<ListedAssistant, string>(), this.language];
    for (const { name, assistants } of this.groups ?? []) {
      for (const assistant of assistants) {
        const own = [assistant.title, assistant.description].map((text) => textIn(assistant, text, language));
        texts.set(assistant, `${texts.get(assistant) ?? searchKey(own.join(' '))} ${searchKey(name)}`);
      }
    }
    return texts;
  }

  #dispatch(type: string, detail?: object): boolean {
    return this.#host.dispatchEvent(
      new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: !!detail }),
    );
  }
}
