import type { CSSResult } from 'lit';
import { Conversation, type ChatTarget } from '../../answer/conversation.js';
import { readConversation, saveConversation, type SavedConversation } from '../../answer/saved-conversation.js';
import { shownReply, type Prompt, type Reply, type Turn } from '../../answer/turn.js';
import { DiagnosticError } from '../../common/diagnostic.js';
import type { PromptResult } from '../../form/assembly.js';
import { languageOf, translate, type Localize, type MessageId } from '../../ui/localize.js';
import type { FormulaRenderer } from '../../ui/markdown/markdown.js';
import { markdownStyles } from '../../ui/markdown/markdown.styles.js';
import type * as SearchView from '../../ui/search/search-view.js';
import type { AnswerHost } from './answer-host.js';
import { addStyles } from '../../ui/portable-styles.js';
import { renderAnswer } from './answer-template.js';
import type { AnswerView } from './answer-view.js';
import { answerStyles } from './answer.styles.js';
import { chatTarget } from './chat-target.js';
import { embeddingFor } from './embedding.js';
import { copyReply, download, replyAsCsv, replyAsDocx } from './export-reply.js';
import { FormLink, type Form } from './form-link.js';
import { OnDemand } from './on-demand.js';
import { ProviderChoice } from './provider-choice.js';
import { resultStyles } from './result.styles.js';

const PAINT_MILLISECONDS = 40;
/** Script and layout take at most one part in this many of the page's time. With painting, that stays below a fifth. */
const PAINT_SHARE = 15;

/** Joins a `Conversation` to its `<assistant-answer>`. It loads on demand, so that a plain form does without it. */
export class AnswerController implements AnswerView {
  readonly conversation = new Conversation({
    target: (prompt) => this.#target(prompt),
    embedding: () => embeddingFor(this.#element, this.#link.form),
    onText: () => this.#paintSoon(),
    onChange: () => this.update(),
    onEnd: (turn, reply) => this.#announce(turn, reply),
  });
  readonly parts: OnDemand;
  readonly providers: ProviderChoice;
  readonly notes = new WeakMap<Reply, MessageId>();
  /** The first formula loads the library. Until it is there, formulas show as they were written. */
  renderFormula: FormulaRenderer = ({ source }) => (this.parts.get(this.#loadFormulas), source);
  showsChanges = true;
  hasRefusedConversation = false;
  readonly #element: AnswerHost;
  readonly #link: FormLink;
  #isPaintDue = false;
  #paintPause = PAINT_MILLISECONDS;

  constructor(element: AnswerHost) {
    this.#element = element;
    this.#link = new FormLink(element, () => (this.conversation.isStreaming ? this.#paintSoon() : this.update()));
    this.parts = new OnDemand(element);
    this.providers = new ProviderChoice(element, this.#link);
    // A move in the page connects it again at once, and the answer goes on.
    element.addController({
      hostDisconnected: () => setTimeout(() => element.isConnected || this.conversation.stop()),
    });
  }

  get language(): string {
    return languageOf(this.#element);
  }

  get isOutdated(): boolean {
    const [first] = this.conversation.turns;
    return Boolean(first?.reply.text) && this.#link.differsFrom(shownReply(first!).prompt);
  }

  get saved(): SavedConversation | null {
    return saveConversation(this.conversation.turns);
  }

  readonly localize: Localize = (id, parameters) => translate(id, this.language, parameters);
  readonly pluginText = (written: string): string => this.#link.form?.pluginText?.(written) ?? written;

  answer({ plugin, messages, values = {}, result, searches, provider }: PromptResult, form: Element): void {
    this.#link.form = form;
    this.providers.last = provider ?? undefined;
    this.hasRefusedConversation = false;
    // A listener of the same event may go on to change what it was given.
    const prompt = {
      title: plugin?.title ?? '',
      pluginId: plugin?.id,
      messages: [...messages],
      values: { ...values },
      profileId: (form as Form).profileId,
      result,
      searches: structuredClone(searches),
    };
    this.conversation.submit(prompt);
    // Below a long form, nothing else would show that submitting has worked.
    this.#reveal(() => this.#element);
  }

  restore(saved: unknown): void {
    try {
      const turns = saved == null ? [] : readConversation(saved);
      this.hasRefusedConversation = false;
      // A framework hands back what it has read, and that must not stop an answer.
      if (JSON.stringify(saveConversation(turns)) !== JSON.stringify(this.saved)) {
        this.conversation.restore(turns);
        this.providers.last = turns.findLast(({ reply }) => reply.provider)?.reply.provider;
      }
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      this.hasRefusedConversation = true;
      this.#dispatch('plugin-log', { ...error.diagnostic, level: 'warning' });
    }
    this.update();
  }

  followUp(question: string): void {
    this.conversation.followUp(question);
    this.#reveal((root) => root.querySelector('#follow-up'));
  }

  async copy(reply: Reply): Promise<void> {
    this.notes.set(reply, (await copyReply(reply, this)) ? 'answer.copied' : 'answer.notCopied');
    this.update();
  }

  async download(reply: Reply, extension: 'docx' | 'csv'): Promise<void> {
    const { localize, language } = this;
    try {
      const file = await (extension === 'csv' ? replyAsCsv(reply, language) : replyAsDocx(reply, this));
      download(file, this.pluginText(reply.prompt.title).trim() || localize('answer.title'), extension);
      this.notes.delete(reply);
    } catch (error) {
      console.error(error);
      this.notes.set(reply, 'answer.notDownloaded');
    }
    this.update();
  }

  async toDocx(): Promise<Blob> {
    const reply = this.conversation.latest;
    if (!reply) throw new Error('There is no complete answer.');
    return replyAsDocx(reply, this);
  }

  update(): void {
    this.#element.requestUpdate();
  }

  render(): unknown {
    this.#adopt(markdownStyles, answerStyles, resultStyles);
    return renderAnswer(this);
  }

  readonly loadSearchView = async (): Promise<typeof SearchView> => {
    const view = await import('../../ui/search/search-view.js');
    this.#adopt(view.searchStyles);
    return view;
  };

  readonly #loadFormulas = async (): Promise<FormulaRenderer> => {
    const { formulaStyles, renderFormula } = await import('../../ui/markdown/mathml.js');
    this.#adopt(formulaStyles);
    return (this.renderFormula = renderFormula);
  };

  #adopt(...styles: CSSResult[]): void {
    for (const sheet of styles) addStyles(this.#element.shadowRoot!, sheet);
  }

  async #target({ pluginId }: Prompt): Promise<ChatTarget> {
    this.parts.retry();
    const provider = await this.providers.resolve();
    return { ...chatTarget(this.#element, provider, pluginId), provider };
  }

  #paintSoon(): void {
    if (this.#isPaintDue) return;
    this.#isPaintDue = true;
    setTimeout(async () => {
      const began = performance.now();
      this.update();
      await this.#element.updateComplete;
      this.#element.getBoundingClientRect(); // Layout is a large part of the cost.
      this.#paintPause = Math.max(PAINT_MILLISECONDS, (performance.now() - began) * (PAINT_SHARE - 1));
      this.#isPaintDue = false;
    }, this.#paintPause);
  }

  #announce(turn: Turn, { status, text, error, data }: Reply): void {
    const { question, attempt } = turn;
    const index = this.conversation.turns.indexOf(turn);
    this.#paintPause = PAINT_MILLISECONDS;
    // The earlier answer is back, and may be long enough to push the reason off the screen.
    if (attempt && error) this.#reveal((root) => root.querySelectorAll('.turn')[index]?.querySelector('.attempt'));
    // A host that stores what `answer-end` carries must not get a follow-up's answer in its place.
    this.#dispatch(question ? 'follow-up-end' : 'answer-end', {
      status,
      text,
      ...(data !== undefined && { data: structuredClone(data) }),
      ...(error && { error: { code: error.code, message: error.message } }),
      ...(question && { question }),
    });
  }

  #dispatch(type: string, detail: object): void {
    this.#element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #reveal(find: (root: ShadowRoot) => Element | null | undefined): void {
    void this.#element.updateComplete.then(() => find(this.#element.shadowRoot!)?.scrollIntoView({ block: 'nearest' }));
  }
}
