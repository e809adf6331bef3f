import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { ListedAssistant } from '../../catalog/catalog.js';
import type { AssistantStore } from '../../catalog/user-data.js';
import type { Fetch } from '../../plugin/download.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { FocusTrapController } from '../../ui/focus-trap-controller.js';
import { baseStyles } from '../../ui/base.styles.js';
import { RenderedHtml, renderedStyles } from '../../ui/rendered-html.js';
import type { AssistantAnswer } from '../answer/answer.js';
import '../catalog/index.js';
import type { AssistantForm } from '../form/form.js';
import type { PortalController } from './portal-controller.js';

/** The detail of `assistant-open`. */
export interface AssistantOpen {
  readonly assistant: ListedAssistant;
  readonly form: AssistantForm;
  readonly answer: AssistantAnswer;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'assistant-open': CustomEvent<AssistantOpen>;
    'route-change': CustomEvent<{ route: string; title: string }>;
  }
}

/**
 * A start page of assistants, each one's form and answer, "Send to", and the user's recent results.
 *
 * @tag assistant-portal
 * @fires {CustomEvent<AssistantOpen>} assistant-open - A form and its answer have been made, and are about to load. Set their properties now.
 * @fires {CustomEvent<{ route: string; title: string }>} route-change - The portal shows its first page, or another. The start page has no `title`.
 * @slot intro - Stands at the top of the start page.
 * @slot actions - Stands above an assistant, opposite the link to the start page.
 * @csspart search - The search box.
 * @csspart category - The favourites, or one category.
 * @csspart heading - The name of a category, or of "Recent".
 * @csspart tile - One assistant or result.
 * @csspart tile-icon - Its icon.
 * @csspart favorite - An assistant's star.
 * @csspart recent - The recent results.
 * @csspart back - The link to the start page.
 * @csspart notice - A message, such as that results are not kept.
 * @csspart form - The open `<assistant-form>`.
 * @csspart answer - Its `<assistant-answer>`.
 * @csspart send-to - The button that hands the answer on.
 * @csspart prompt - The prompt, where there is no model.
 * @cssprop [--assistant-tile-width=19rem] - The least width of a tile.
 * @cssprop [--assistant-tile-gap=12px] - The space between tiles.
 * @cssprop [--assistant-form-width=52rem] - The greatest width of a form and its answer.
 */
export class AssistantPortal extends AssistantElement {
  static override styles = [baseStyles, renderedStyles];

  /** The URL of what `assistant-form catalog` has printed. */
  @property() catalog = '';

  /** An OpenAI-compatible API. Without it, the gateway of an `<assistant-config>` around it. With neither, the prompt shows. */
  @property() endpoint = '';

  /** The model, or a gateway's provider ID, for a form that has no provider. */
  @property() model = '';

  /** Names the signed-in user. Only then do favourites, results and remembered values outlast the tab. */
  @property({ attribute: 'user-key' }) userKey = '';

  /** What shows: `''` for the start page, `assistant=…`, or `assistant=…&result=…`. */
  @property() route = '';

  /** Leaves the page's address alone, for a host that sets `route` and hears `route-change`. */
  @property({ type: Boolean, attribute: 'no-routing' }) noRouting = false;

  /** What stands before the route in each link. */
  @property({ attribute: 'link-prefix' }) linkPrefix = '#';

  /** Keeps the user's favourites, results and remembered values, instead of the browser. */
  @property({ attribute: false }) store: AssistantStore | undefined;

  /** Replaces `fetch` for the catalogue, and for the plugins of its origin. */
  @property({ attribute: false }) fetch: Fetch | undefined;

  @state() private controller: PortalController | undefined;
  @state() private isMissing = false;

  constructor() {
    super();
    new FocusTrapController(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // It must hear of a half-typed character while the controller downloads.
    const rendered = RenderedHtml.in(this);
    import('./portal-controller.js').then(
      ({ PortalController }) => (this.controller ??= new PortalController(this, rendered)),
      () => (this.isMissing = true),
    );
  }

  /** The catalogue is there from the start, so that it downloads beside the rest. */
  protected override render(): TemplateResult {
    const { controller } = this;
    return html`<div id="card">
      ${controller?.renderNotices() ?? (this.isMissing ? this.localize('answer.missing') : nothing)}
      <div id="start" tabindex="-1" ?hidden=${!controller?.showsStart}>
        <slot name="intro"></slot>
        <assistant-catalog
          exportparts="search, category, heading, tile, tile-icon, favorite"
          .src=${this.catalog}
          .linkPrefix=${this.linkPrefix}
          .userKey=${this.userKey}
          .store=${this.store}
          .fetch=${this.fetch}
          >${controller?.renderRecent()}</assistant-catalog
        >
      </div>
      ${controller?.renderWorkspaces()}
    </div>`;
  }
}
