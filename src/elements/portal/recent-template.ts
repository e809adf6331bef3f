import '@material/web/button/text-button.js';
import '@material/web/dialog/dialog.js';
import '@material/web/iconbutton/icon-button.js';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ResultSummary } from '../../catalog/results.js';
import { DeleteOutline } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import { closeMaterialOnEscape } from '../../ui/pop-up/escape.js';
import { regionalLocale } from '../../ui/picker/regional-locale.js';
import { tileIcon } from '../../ui/tiles.js';
import type { PortalView } from './portal-view.js';

export interface RecentView {
  readonly portal: PortalView;
  readonly results: readonly ResultSummary[];
  readonly hasMore: boolean;
  /** What the user is asked to confirm. Without `ids`, all results go. */
  readonly deletion: { readonly ids?: readonly string[] } | undefined;
  showMore(): Promise<void>;
  ask(deletion: RecentView['deletion']): void;
  delete(ids?: readonly string[]): Promise<void>;
}

export function renderRecent(view: RecentView): TemplateResult {
  const { localize, language, element } = view.portal;
  const format = new Intl.DateTimeFormat(regionalLocale(language), { dateStyle: 'medium', timeStyle: 'short' });
  const showMore = async (): Promise<void> => {
    const { length } = view.results;
    await view.showMore();
    await element.updateComplete;
    element.shadowRoot!.querySelectorAll<HTMLElement>('#recent a')[length]?.focus();
  };
  return html`<section id="recent" class="group" part="recent" aria-labelledby="recent-heading">
    <div id="recent-head">
      <h2 id="recent-heading" class="heading" part="heading">${localize('portal.recent')}</h2>
      ${view.hasMore ? html`<afmd-text-button @click=${showMore}>${localize('portal.more')}</afmd-text-button>` : nothing}
      <afmd-text-button @click=${() => view.ask({})}>${localize('portal.deleteAll')}</afmd-text-button>
    </div>
    <ul class="tiles" role="list">
      ${repeat(
        view.results,
        ({ id }) => id,
        (result) => renderResult(result, format.format(result.time), view),
      )}
    </ul>
    ${view.deletion ? renderQuestion(view.deletion.ids, view) : nothing}
  </section>`;
}

function renderResult({ id, excerpt, ...result }: ResultSummary, time: string, view: RecentView): TemplateResult {
  const { portal } = view;
  const assistant = portal.assistants.find(({ key }) => key === result.assistant);
  const title = assistant ? portal.titleOf(assistant) : result.title;
  const { href, follow } = portal.linkTo({ assistant: result.assistant, result: id });
  return html`<li class="tile" part="tile">
    ${tileIcon(assistant?.icon, title)}
    <a href=${href} @click=${follow}>
      <bdi>${title}</bdi>
      <time datetime=${new Date(result.time).toISOString()}>${time}</time>
      <span class="tile-text" dir="auto">${excerpt}</span>
    </a>
    <afmd-icon-button
      class="tile-button"
      aria-label="${portal.localize('portal.delete')}: ${title}, ${time}"
      @click=${() => view.ask({ ids: [id] })}
      >${icon(DeleteOutline)}</afmd-icon-button
    >
  </li>`;
}

function renderQuestion(ids: readonly string[] | undefined, view: RecentView): TemplateResult {
  const { localize, element } = view.portal;
  const answer = ({ currentTarget }: Event): void => {
    view.ask(undefined);
    if ((currentTarget as HTMLDialogElement).returnValue !== 'delete') return;
    // The button that opened the dialog is about to go.
    element.shadowRoot!.querySelector<HTMLElement>('#start')!.focus({ preventScroll: true });
    void view.delete(ids);
  };
  return html`<afmd-dialog type="alert" open quick @open=${closeMaterialOnEscape} @closed=${answer}>
    <form id="question" slot="headline" method="dialog">
      ${localize(ids ? 'portal.confirmOne' : 'portal.confirmAll')}
    </form>
    <div slot="actions">
      <afmd-text-button form="question" value="cancel" autofocus>${localize('portal.cancel')}</afmd-text-button>
      <afmd-text-button form="question" value="delete">${localize('portal.delete')}</afmd-text-button>
    </div>
  </afmd-dialog>`;
}
