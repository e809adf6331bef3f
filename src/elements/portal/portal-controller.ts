import { html, nothing, type ReactiveController } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { textIn, type ListedAssistant } from '../../catalog/catalog.js';
import { openResult } from '../../catalog/results.js';
import { readRoute, writeRoute, type Route } from '../../catalog/route.js';
import type { UserData } from '../../catalog/user-data.js';
import { ConfigLink } from '../../ui/config-link.js';
import { ArrowBack, Info } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import { languageOf, translate, type Localize, type MessageId } from '../../ui/localize.js';
import { addStyles } from '../../ui/portable-styles.js';
import type { RenderedHtml } from '../../ui/rendered-html.js';
import { isPlainClick, waitBriefly } from '../../ui/tiles.js';
import { userData } from '../../ui/user-storage.js';
import type { PortalView } from './portal-view.js';
import { portalStyles } from './portal.styles.js';
import { Recent } from './recent.js';
import { Router } from './router.js';
import type { Workspace } from './workspace.js';

/** What a route has led to. Without a workspace, it is the start page. */
interface Page {
  readonly workspace?: Workspace;
  readonly notice?: MessageId;
}

async function loadWorkspace(): Promise<typeof Workspace> {
  // loader.js has a form of its own, which downloads only the components that a plugin uses.
  const form = customElements.get('assistant-form') ? undefined : import('../form/index.js');
  return (await Promise.all([import('./workspace.js'), form]))[0].Workspace;
}

/** Leads an `<assistant-portal>` from page to page. It loads on demand, so that a plain form does without it. */
export class PortalController implements PortalView, ReactiveController {
  readonly element: PortalView['element'];
  readonly #link: ConfigLink;
  readonly #router: Router;
  readonly #html: RenderedHtml | undefined;
  readonly #recent = new Recent(this);
  /** All that the user has opened. Those out of sight stay, so that their answers go on. */
  #workspaces: Workspace[] = [];
  #page: Page | undefined;
  #data: UserData | undefined;
  /** The route that shows or is being opened. The last one wins. */
  #visit: { readonly route: string } | undefined;
  #announced: string | undefined;
  #delivery: { readonly key: string; readonly text: string; readonly sender: string } | undefined;
  /** What had the focus when the user left the start page. */
  #opener: HTMLElement | undefined;

  constructor(element: PortalView['element'], html: RenderedHtml | undefined) {
    this.element = element;
    this.#link = new ConfigLink(element);
    this.#router = new Router(element);
    this.#html = html;
    element.addController(this);
    const root = element.shadowRoot!;
    addStyles(root, portalStyles);
    root.addEventListener('catalog-change', () => {
      // An assistant's address may lead elsewhere now. The start page need not list its results again.
      if (this.#router.route) this.#visit = undefined;
      this.update();
    });
    root.addEventListener('pointerover', prefetch);
    root.addEventListener('assistant-select', (event) => {
      event.preventDefault();
      this.#router.go({ assistant: (event as GlobalEventHandlersEventMap['assistant-select']).detail.assistant.key });
    });
  }

  get config(): PortalView['config'] {
    return this.#link.config;
  }

  get assistants(): readonly ListedAssistant[] {
    return this.#catalog.assistants ?? [];
  }

  get language(): string {
    return languageOf(this.element);
  }

  get showsStart(): boolean {
    return Boolean(this.#page && !this.#page.workspace);
  }

  readonly localize: Localize = (id, parameters) => translate(id, this.language, parameters);

  titleOf(assistant: ListedAssistant): string {
    return textIn(assistant, assistant.title, this.language);
  }

  linkTo(route: Route): ReturnType<PortalView['linkTo']> {
    const follow = (click: MouseEvent): void => {
      if (!isPlainClick(click)) return;
      click.preventDefault();
      this.#router.go(route);
    };
    return { href: (this.element.linkPrefix ?? '#') + writeRoute(route), follow };
  }

  sendTo({ key }: ListedAssistant, text: string, sender: string): void {
    this.#delivery = { key, text, sender };
    this.#router.go({ assistant: key });
  }

  onSaved(): void {
    const workspace = this.#page?.workspace;
    // An opened result that was submitted again has become another.
    if (workspace?.isResult && this.#announced === this.#router.route) {
      const route = { assistant: workspace.key, result: workspace.resultId };
      this.#visit = { route: writeRoute(route) };
      this.#router.go(route, 'replaceState');
      this.#announce(workspace.title);
    }
    this.#refreshRecent();
  }

  onDeleted(ids?: readonly string[]): void {
    const affected = this.#workspaces.filter(({ resultId }) => resultId && (ids?.includes(resultId) ?? true));
    for (const workspace of affected) workspace.forgetResult();
    this.#workspaces = this.#workspaces.filter((workspace) => !(workspace.isResult && affected.includes(workspace)));
  }

  update(): void {
    this.element.requestUpdate();
  }

  hostConnected(): void {
    // Another tab may have saved a result.
    document.addEventListener('visibilitychange', this.#refreshRecent);
  }

  hostDisconnected(): void {
    document.removeEventListener('visibilitychange', this.#refreshRecent);
  }

  hostUpdate(): void {
    const [data, { route }] = [userData(this.#link.user), this.#router];
    if (data !== this.#data) {
      // Nothing of one user stays for the next.
      [this.#data, this.#workspaces, this.#page, this.#visit] = [data, [], undefined, undefined];
      this.#recent.clear();
    }
    if (route) this.#html?.element.remove();
    if (route !== this.#visit?.route) void this.#show((this.#visit = { route }));
  }

  renderNotices(): unknown {
    const notices = [this.#page?.notice, this.#data?.hasFailed ? ('portal.notKept' as const) : undefined];
    const back = this.linkTo({});
    const bar = (): unknown =>
      html`<div id="bar">
        <a id="back" part="back" href=${back.href} @click=${back.follow}
          >${icon(ArrowBack)}${this.localize('portal.all')}</a
        >
        <slot name="actions"></slot>
      </div>`;
    return html`<div class=${this.showsStart ? '' : 'column'}>
      ${this.#page?.workspace ? bar() : nothing}
      <div role="status">
        ${this.#page || !this.#router.route ? nothing : html`<p id="loading">${this.localize('form.loading')}</p>`}
        ${notices.map(
          (id) =>
            id &&
            html`<div class="banner" part="notice">
              ${icon(Info)}
              <p>${this.localize(id)}</p>
            </div>`,
        )}
      </div>
    </div>`;
  }

  renderRecent(): unknown {
    return this.#recent.render();
  }

  renderWorkspaces(): unknown {
    return repeat(
      this.#workspaces,
      (workspace) => workspace,
      (workspace) => workspace.render(workspace === this.#page?.workspace),
    );
  }

  get #catalog(): HTMLElementTagNameMap['assistant-catalog'] {
    return this.element.shadowRoot!.querySelector('assistant-catalog')!;
  }

  readonly #refreshRecent = (): void => void (this.#data && this.#recent.refresh(this.#data));

  async #show(visit: { readonly route: string }): Promise<void> {
    await Promise.all([this.#link.found, this.element.updateComplete]);
    const page = await this.#pageOf(readRoute(visit.route), () => visit === this.#visit);
    if (!page || visit !== this.#visit) return;
    const [earlier, { workspace }] = [this.#page, page];
    if (this.showsStart && workspace) this.#opener = focusedIn(this.element.shadowRoot!);
    if (workspace && !this.#workspaces.includes(workspace)) this.#workspaces.push(workspace);
    this.#page = page;
    if (workspace && this.#delivery?.key === workspace.key)
      workspace.receive(this.#delivery.text, this.#delivery.sender);
    this.#delivery = undefined;
    this.update();
    await this.element.updateComplete;
    await this.#takeOver();
    this.#announce(workspace?.title ?? '');
    if (earlier && earlier.workspace !== workspace) this.#moveFocus(workspace);
  }

  /** A start page from the server stays until the browser's own is there, with the user's favourites and results. */
  async #takeOver(): Promise<void> {
    const html = this.#html;
    if (!html?.element.isConnected) return;
    await this.#catalog.settled();
    await html.composed();
    if (html.element.isConnected) html.replace(new Map([[html.element.firstElementChild!, this.#catalog]]));
  }

  async #pageOf({ assistant: key, result: resultId }: Route, isCurrent: () => boolean): Promise<Page | undefined> {
    const [data, user] = [this.#data!, this.#link.user];
    const listing = this.#recent.refresh(data);
    if (!key) return (await waitBriefly(listing), {});
    const [Workspace, result] = await Promise.all([
      loadWorkspace().catch(() => undefined),
      resultId ? openResult(data, resultId) : undefined,
      this.#catalog.settled(),
    ]);
    // The catalogue says by itself why it has not loaded.
    if (!this.#catalog.assistants) return {};
    if (!Workspace) return { notice: 'answer.missing' };
    const assistant = this.assistants.find((one) => one.key === (result?.assistant ?? key));
    const notice = !assistant ? 'portal.gone' : resultId && !result ? 'portal.noResult' : undefined;
    if (!assistant && !result) return { notice };
    if (!isCurrent()) return undefined;
    const known = this.#workspaces.find(
      (one) =>
        one.assistant?.src === assistant?.src && (result ? one.isResult && one.resultId === result.id : !one.isResult),
    );
    return { notice, workspace: known ?? (await Workspace.open(this, user, assistant, result)) };
  }

  #announce(title: string): void {
    const { route } = this.#visit ?? this.#router;
    if (route === this.#announced) return;
    this.#announced = route;
    this.element.dispatchEvent(
      new CustomEvent('route-change', { detail: { route, title }, bubbles: true, composed: true }),
    );
  }

  /** As on a new page, reading starts at the top. Back on the start page, it goes on where the user left. */
  #moveFocus(workspace: Workspace | undefined): void {
    const target = workspace ? undefined : this.#opener;
    if (target?.isConnected) return target.focus();
    this.element
      .shadowRoot!.querySelector<HTMLElement>(workspace ? '.workspace:not([hidden])' : '#start')
      ?.focus({ preventScroll: true });
    if (this.element.getBoundingClientRect().top < 0) this.element.scrollIntoView();
  }
}

function focusedIn({ activeElement }: ShadowRoot): HTMLElement | undefined {
  return (
    (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) ??
    (activeElement as HTMLElement | null) ??
    undefined
  );
}

/** A pointer on a link is about to open an assistant. */
function prefetch(event: Event): void {
  if (!event.composedPath().some((target) => target instanceof HTMLAnchorElement)) return;
  event.currentTarget!.removeEventListener('pointerover', prefetch);
  loadWorkspace().then(
    (Workspace) => Workspace.prepare(),
    () => {},
  );
}
