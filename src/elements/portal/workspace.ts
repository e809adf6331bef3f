import { html, nothing, render, type TemplateResult } from 'lit';
import * as z from 'zod/mini';
import type { ListedAssistant } from '../../catalog/catalog.js';
import { openResult, threadOf, type StoredResult } from '../../catalog/results.js';
import type { PromptResult } from '../../form/assembly.js';
import { readRecord } from '../../form/saved-record.js';
import { loadEngine } from '../../lua/engine.js';
import type { ConfigLink } from '../../ui/config-link.js';
import { Info } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import { tabData, userData } from '../../ui/user-storage.js';
import '../answer/index.js';
import type { PortalView } from './portal-view.js';
import { PromptPanel } from './prompt-panel.js';
import { ResultKeeper } from './result-keeper.js';
import { SendTo } from './send-to.js';

type User = ConfigLink['user'];

/** What a tab notes for a reload: the result that stands under a form, or the opened one whose entries were edited. */
const Note = z.object({ version: z.literal(1), id: z.string() });

/** One assistant's form with its answer. An opened result has a workspace of its own, so that it costs no draft. */
export class Workspace {
  static prepare(): void {
    // The form reports a failure itself.
    loadEngine().catch(() => {});
  }

  /** It needs an assistant or a result. */
  static async open(
    portal: PortalView,
    user: User,
    assistant?: ListedAssistant,
    result?: StoredResult,
  ): Promise<Workspace> {
    const workspace = new Workspace(portal, user, assistant, result);
    const noted = Note.safeParse(await tabData(user.userKey).get(workspace.#noteKey)).data?.id;
    const shown = result ?? (noted ? await openResult(userData(user), noted) : undefined);
    if (shown) workspace.#keeper.open(shown);
    if (result && !(noted && threadOf(noted) === threadOf(result.id))) workspace.#restore(result);
    const detail = { assistant, form: workspace.#form, answer: workspace.#answer };
    if (assistant)
      portal.element.dispatchEvent(new CustomEvent('assistant-open', { detail, bubbles: true, composed: true }));
    return workspace;
  }

  readonly key: string;
  /** Absent if a result's assistant has gone. */
  readonly assistant: ListedAssistant | undefined;
  readonly isResult: boolean;
  readonly #portal: PortalView;
  readonly #user: User;
  readonly #form = document.createElement('assistant-form');
  readonly #answer = document.createElement('assistant-answer');
  readonly #keeper: ResultKeeper;
  readonly #sendTo: SendTo;
  #prompt: PromptPanel | undefined;
  #receipt: { readonly sender?: string; readonly undo?: () => void } | undefined;
  #presence: 'shown' | 'leaving' | 'away' = 'away';
  /** The portal's `endpoint` and `model` as last passed on. A host may have given this answer others. */
  #target = '';

  private constructor(portal: PortalView, user: User, assistant?: ListedAssistant, result?: StoredResult) {
    const [form, answer, { catalog, fetch }] = [this.#form, this.#answer, portal.element];
    [this.#portal, this.#user, this.assistant, this.isResult] = [portal, user, assistant, Boolean(result)];
    this.key = assistant?.key ?? result!.assistant;
    this.#sendTo = new SendTo(portal);
    const owner = { assistant: this.key, title: assistant ? this.title : result!.title };
    this.#keeper = new ResultKeeper({ form, answer }, userData(user), owner, () => {
      this.#note(this.resultId);
      portal.onSaved();
    });
    // The host's `fetch` may add credentials, which no other origin must see.
    const isOwn = assistant && new URL(assistant.src).origin === new URL(catalog, document.baseURI).origin;
    Object.assign(form, user, {
      src: assistant?.src,
      draftKey: `portal${result ? '-result' : ''}:${user.userKey}`,
      fetch: isOwn ? fetch : undefined,
    });
    form.part.add('form');
    answer.part.add('answer');
    this.#followTarget();
    if (this.#hasModel) form.contentCleaner = answer.contentCleaner;
    form.addEventListener('prompt-ready', ({ detail }) => this.#onPrompt(detail));
    if (result)
      for (const type of ['input', 'values-change']) form.addEventListener(type, () => this.#note(this.resultId));
    // "Send to" follows the answer, which also changes without an event.
    answer.addController({ hostUpdated: () => this.#renderActions() });
  }

  get title(): string {
    return this.assistant ? this.#portal.titleOf(this.assistant) : this.#portal.localize('answer.title');
  }

  get resultId(): string | undefined {
    return this.#keeper.id;
  }

  forgetResult(): void {
    this.#keeper.forget();
    this.#note(undefined);
  }

  /** Puts another assistant's answer into the field for it, and offers to bring back what that held. */
  receive(text: string, sender: string): void {
    const [form, name] = [this.#form, this.assistant!.input!];
    this.#whenReady(() => {
      const before = form.values[name];
      const undo = (): void => {
        void form.fill({ [name]: before! });
        this.#showReceipt(undefined);
        form.parentElement!.focus({ preventScroll: true });
      };
      void form.fill({ [name]: text });
      // The plugin may have changed since it was listed.
      this.#showReceipt(form.values[name] !== before || before === text ? { sender, undo } : {});
    });
  }

  render(isShown: boolean): TemplateResult {
    this.#followTarget();
    this.#followPresence(isShown);
    this.#renderActions();
    const hasAnswer = this.#hasModel || this.resultId;
    return html`<div class="workspace column" role="group" tabindex="-1" aria-label=${this.title} ?hidden=${!isShown}>
      <div role="status">${this.#renderReceipt()}</div>
      ${this.assistant && this.#presence !== 'away' ? this.#form : nothing} ${hasAnswer ? this.#answer : nothing}
      ${this.#prompt?.render()}
    </div>`;
  }

  get #hasModel(): boolean {
    const [{ config }, { endpoint, model }] = [this.#portal, this.#answer];
    return Boolean(endpoint || (config?.gateway && (model || config.providers.length > 0)));
  }

  get #noteKey(): string {
    return `${this.isResult ? 'edited' : 'shown'}/${this.key}`;
  }

  #note(id: string | undefined): void {
    void tabData(this.#user.userKey).set(this.#noteKey, id && { version: 1, id });
  }

  #whenReady(act: () => void): void {
    if (this.#form.status === 'ready') act();
    else this.#form.addEventListener('plugin-load', act, { once: true });
  }

  #restore({ state, values }: StoredResult): void {
    this.#form.setState(state);
    this.#note(undefined);
    this.#whenReady(() => {
      const now = this.#form.values;
      // The state has put its dates into the plugin's present format, in which their old text may mean another day.
      const dated = readRecord(this.#form.getState()).entries.flatMap(({ path, format }) => (format ? path : []));
      const differs = (name: string): boolean =>
        name in now && !dated.includes(name) && JSON.stringify(now[name]) !== JSON.stringify(values[name]);
      this.#form.values = Object.fromEntries(Object.entries(values).filter(([name]) => differs(name)));
    });
  }

  #followTarget(): void {
    const { endpoint, model } = this.#portal.element;
    if (this.#target !== (this.#target = `${endpoint} ${model}`)) Object.assign(this.#answer, { endpoint, model });
  }

  /** Out of the page, a form keeps its entries and frees its Lua worker. It first finishes a submit that is under way. */
  #followPresence(isShown: boolean): void {
    if (isShown) this.#presence = 'shown';
    if (isShown || this.#presence !== 'shown') return;
    this.#presence = 'leaving';
    void this.#form.settled().then(() => {
      if (this.#presence === 'leaving') this.#presence = 'away';
      this.#portal.update();
    });
  }

  #onPrompt(prompt: PromptResult): void {
    this.#prompt = this.#hasModel ? undefined : new PromptPanel(this.#portal, prompt);
    this.#showReceipt(undefined);
  }

  #showReceipt(receipt: { sender?: string; undo?: () => void } | undefined): void {
    this.#receipt = receipt;
    this.#portal.update();
  }

  #renderReceipt(): unknown {
    if (!this.#receipt) return nothing;
    const [{ localize }, { sender, undo }] = [this.#portal, this.#receipt];
    return html`<div class="banner" part="notice">
      ${icon(Info)}
      <p>${sender === undefined ? localize('portal.notReceived') : localize('portal.received', { name: sender })}</p>
      ${undo ? html`<afmd-text-button @click=${undo}>${localize('form.undo')}</afmd-text-button>` : nothing}
    </div>`;
  }

  #renderActions(): void {
    render(this.#sendTo.render(this.key, this.title, this.#answer.latestText), this.#answer);
  }
}
