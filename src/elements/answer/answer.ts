import { nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { SavedConversation } from '../../answer/saved-conversation.js';
import { lastReply, shownReply } from '../../answer/turn.js';
import type { PromptResult } from '../../form/assembly.js';
import type { Fetch } from '../../plugin/open-plugin.js';
import type { ContentCleaner } from '../../readers/host-reader.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import { FocusTrapController } from '../../ui/focus-trap-controller.js';
import { shownByAnswer } from '../../ui/search/shown-by-answer.js';
import type { AnswerController } from './answer-controller.js';
import type { AnswerEnd, AnswerStatus, FollowUpEnd } from './answer-host.js';

export type { AnswerEnd, AnswerStatus, FollowUpEnd, SavedConversation };

declare global {
  interface GlobalEventHandlersEventMap {
    'answer-end': CustomEvent<AnswerEnd>;
    'follow-up-end': CustomEvent<FollowUpEnd>;
  }
}

/**
 * Sends a form's messages to a language model, and shows the answer as it arrives. The user can ask follow-up questions.
 *
 * @tag assistant-answer
 * @attr {AnswerStatus} status - The same as the property. The element sets it.
 * @fires {CustomEvent<AnswerEnd>} answer-end - The answer to the form is complete, was stopped, or has failed.
 * @fires {CustomEvent<FollowUpEnd>} follow-up-end - The same for the answer to a follow-up question.
 * @fires {CustomEvent<Diagnostic>} plugin-log - A `conversation` was damaged, and has changed nothing.
 * @slot actions - More buttons, beside those of the last complete answer.
 * @csspart card - The surface around everything.
 * @csspart header - The title and the provider's name.
 * @csspart model - The choice among several providers.
 * @csspart outdated - The note that the form's entries have changed since the answer.
 * @csspart text - The answer.
 * @csspart changes - The switch that shows or hides what differs from the original.
 * @csspart removed - Words that only the original has.
 * @csspart added - Words that only the answer has.
 * @csspart label - The name of a value or a column in a JSON result.
 * @csspart value - A value in a JSON result.
 * @csspart attempt - A retry or a new submit that has not finished, under the answer that stays.
 * @csspart use-attempt - The button that takes its text in the place of that answer.
 * @csspart sources - The list of pages that the provider names.
 * @csspart excerpts - What was sent of long documents.
 * @csspart searching - The progress while a follow-up question searches them by meaning.
 * @csspart error - Why there is no answer, or only a part of one.
 * @csspart actions - The row of buttons and the status.
 * @csspart stop - The button while the answer arrives.
 * @csspart retry - The same button afterwards.
 * @csspart copy - The button that copies the answer.
 * @csspart download-docx - The button that downloads it as a Word file.
 * @csspart download-csv - The button that downloads a JSON result as CSV.
 * @csspart question - A follow-up question that was asked.
 * @csspart follow-up - The field and the button for the next question.
 */
export class AssistantAnswer extends AssistantElement {
  /** The `id` of the form to answer. Without it, any form in the same parent element. */
  @property() for = '';

  /** An OpenAI-compatible API, such as `http://localhost:11434/v1`. Without it, the gateway of an `<assistant-config>` around it. */
  @property() endpoint = '';

  /** The model, or a gateway's provider ID, for a form that has no provider. */
  @property() model = '';

  /** Replaces `fetch` for the request, for example to add a token. */
  @property({ attribute: false }) fetch: Fetch | undefined;

  /** Give this to a form as its `contentCleaner`, and the model cleans the pages of its web reader. */
  readonly contentCleaner: ContentCleaner = async (markdown, { signal }) =>
    (await import('./clean-page.js')).cleanPage(this, markdown, signal);

  @state() private controller: AnswerController | undefined;

  #scope: Node | undefined;
  #isMissing = false;
  /** A `conversation` that waits for the code that reads it. */
  #given: { readonly saved: SavedConversation | null; readonly opened: Promise<void> } | undefined;

  constructor() {
    super();
    new FocusTrapController(this);
  }

  /** The answer to the form so far, as the model has written it. */
  get text(): string {
    const first = this.controller?.conversation.turns[0];
    return first ? shownReply(first).text : '';
  }

  /** The last complete answer, which may be that to a follow-up question. */
  get latestText(): string {
    return this.controller?.conversation.latest?.text ?? '';
  }

  /** How far the last request for the answer to the form is. */
  get status(): AnswerStatus {
    const first = this.controller?.conversation.turns[0];
    return first ? lastReply(first).status : this.#isMissing ? 'error' : 'empty';
  }

  /** The prompt and all turns as JSON data, or `null`. Setting it asks no model, and is done by `updateComplete`. */
  @property({ attribute: false, noAccessor: true })
  get conversation(): SavedConversation | null {
    return this.controller ? this.controller.saved : (this.#given?.saved ?? null);
  }

  set conversation(saved: SavedConversation | null) {
    this.#given = undefined;
    if (this.controller) this.controller.restore(saved);
    else if (saved != null) this.#given = { saved, opened: this.#withController(() => {}) };
  }

  /** Ends the answer under way, also that to a follow-up question. Its text stays. */
  stop(): void {
    this.controller?.conversation.stop();
  }

  /** Sends the form's last messages again, to the provider that is chosen now. A finished answer stays if that fails. */
  retry(): void {
    this.controller?.conversation.retry();
  }

  /** The last complete answer as a Word file. Rejects if there is none. */
  async toDocx(): Promise<Blob> {
    return (await this.#load()).toDocx();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Listening above the form also finds one that is added later.
    (this.#scope = this.getRootNode()).addEventListener('prompt-ready', this.#onPrompt, true);
    void this.#load().catch(() => {});
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#scope?.removeEventListener('prompt-ready', this.#onPrompt, true);
  }

  protected override update(changed: PropertyValues): void {
    this.setAttribute('status', this.status);
    super.update(changed);
  }

  protected override render(): unknown {
    return this.controller?.render() ?? (this.#isMissing ? this.localize('answer.missing') : nothing);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.#given?.opened;
    return super.getUpdateComplete();
  }

  async #load(): Promise<AnswerController> {
    const { AnswerController } = await import('./answer-controller.js');
    this.controller ??= new AnswerController(this);
    if (this.#given) this.conversation = this.#given.saved;
    return this.controller;
  }

  #withController(use: (controller: AnswerController) => void): Promise<void> {
    return this.#load().then(use, () => {
      this.#isMissing = true;
      this.requestUpdate();
    });
  }

  readonly #onPrompt = (event: Event): void => {
    const form = event.target as Element;
    if (this.for ? form.id !== this.for : !this.parentNode?.contains(form)) return;
    const { detail } = event as CustomEvent<PromptResult>;
    if (detail?.searches) shownByAnswer.add(detail.searches);
    void this.#withController((controller) => controller.answer(detail, form));
  };
}
