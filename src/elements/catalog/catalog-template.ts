import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { textIn, type ListedAssistant } from '../../catalog/catalog.js';
import type { CategoryGroup } from '../../catalog/categories.js';
import { writeRoute } from '../../catalog/route.js';
import { ErrorOutline, Search, Star, StarBorder } from '../../ui/generated/glyphs.js';
import type { Localize } from '../../ui/localize.js';
import { tileIcon } from '../../ui/tiles.js';

/** What a catalogue's template shows, and what its controls do. */
export interface CatalogView {
  /** Absent until the catalogue has loaded. */
  readonly assistants?: readonly ListedAssistant[];
  readonly groups?: readonly CategoryGroup<ListedAssistant>[];
  readonly favorites: ReadonlySet<string>;
  /** Absent unless the user is searching. */
  readonly matches?: ReadonlySet<ListedAssistant>;
  readonly error?: string;
  /** How many tiles are drawn, beside the favourites. */
  readonly limit: number;
  readonly linkPrefix: string;
  readonly language: string;
  readonly localize: Localize;
  retry(): void;
  search(query: string): void;
  select(assistant: ListedAssistant, click: MouseEvent): void;
  toggleFavorite(assistant: ListedAssistant): void;
}

/** Unlike `icon()`, this needs no DOM, and costs 200 tiles less. Each of these glyphs is one path. */
const glyph = ([[, { d }]]: readonly [readonly ['path', { d: string }]]): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${d}></path></svg>`;

export function renderCatalog(view: CatalogView): TemplateResult {
  const { groups, matches, error, localize } = view;
  const count =
    matches && (matches.size ? localize('dropdown.matches', { count: matches.size }) : localize('dropdown.noMatch'));
  const status = groups || error ? count : localize('catalog.loading');
  return html`<div id="card">
    ${error ? renderError(error, view) : nothing}
    <label id="search" part="search" ?hidden=${!groups?.length}>
      ${glyph(Search)}
      <input
        type="search"
        autocomplete="off"
        aria-label=${localize('catalog.search')}
        placeholder=${localize('catalog.search')}
        @input=${({ target }: Event) => view.search((target as HTMLInputElement).value)}
      />
    </label>
    <p id="status" role="status" class=${status && !matches?.size ? 'note' : 'visually-hidden'}>${status}</p>
    ${groups?.length === 0 ? html`<p class="note"><slot name="empty">${localize('catalog.empty')}</slot></p>` : nothing}
    <slot ?hidden=${Boolean(matches) || !groups}></slot>
    ${renderGroups(view)}
  </div>`;
}

function renderError(error: string, view: CatalogView): TemplateResult {
  return html`<div id="error" class="banner" part="error">
    ${glyph(ErrorOutline)}
    <p role="alert">
      <strong>${view.localize('catalog.failed')}</strong><br /><span lang="en" dir="ltr">${error}</span>
    </p>
    <button id="retry" data-ripple @click=${() => view.retry()}>${view.localize('form.retry')}</button>
  </div>`;
}

/** A search only hides tiles, which is quicker than drawing others. It shows each assistant once. */
function renderGroups(view: CatalogView): unknown {
  const { assistants = [], groups = [], favorites, matches, language } = view;
  const unshown = new Set(matches);
  let room = view.limit;
  const section = (
    name: string,
    members: readonly ListedAssistant[],
    isShown: (one: ListedAssistant) => boolean,
  ): unknown => {
    const shown = new Set(members.filter(isShown));
    const tile = (assistant: ListedAssistant): unknown => {
      const inputs = [assistant, shown.has(assistant), favorites.has(assistant.key), language, name, view.linkPrefix];
      return guard(inputs, () => renderTile(assistant, shown.has(assistant), view));
    };
    return html`<div class="group" part="category" ?hidden=${shown.size === 0}>
      <h2 class="heading" part="heading"><bdi>${name}</bdi></h2>
      <ul class="tiles" role="list">
        ${repeat(members, ({ key }) => key, tile)}
      </ul>
    </div>`;
  };
  const starred = assistants.filter(({ key }) => favorites.has(key));
  return [
    section(view.localize('catalog.favorites'), starred, () => !matches),
    groups.map(({ name, assistants: members }) => {
      const drawn = members.slice(0, Math.max(room, 0));
      room -= members.length;
      return section(name, drawn, (assistant) => !matches || unshown.delete(assistant));
    }),
  ];
}

function renderTile(assistant: ListedAssistant, isShown: boolean, view: CatalogView): TemplateResult {
  const { language, localize } = view;
  const title = textIn(assistant, assistant.title, language);
  const isFavorite = view.favorites.has(assistant.key);
  const href = view.linkPrefix + writeRoute({ assistant: assistant.key });
  const toggle = ({ currentTarget }: Event): void => {
    const root = (currentTarget as Element).getRootNode() as ShadowRoot;
    // A tile among the favourites is about to go, and the focus must not go with it.
    if (root.querySelector('.group')!.contains(currentTarget as Element)) {
      root
        .querySelector<HTMLElement>(`.group ~ .group a[href="${CSS.escape(href)}"] ~ button`)
        ?.focus({ preventScroll: true });
    }
    view.toggleFavorite(assistant);
  };
  return html`<li class="tile" part="tile" ?hidden=${!isShown}>
    ${tileIcon(assistant.icon, title)}
    <a href=${href} @click=${(click: MouseEvent) => view.select(assistant, click)}><bdi>${title}</bdi></a>
    <p class="tile-text" dir="auto">${textIn(assistant, assistant.description, language)}</p>
    <button
      class="tile-button"
      part="favorite"
      data-ripple
      aria-label=${localize('catalog.favorite', { name: title })}
      aria-pressed=${isFavorite}
      @click=${toggle}
    >
      ${glyph(isFavorite ? Star : StarBorder)}
    </button>
  </li>`;
}
