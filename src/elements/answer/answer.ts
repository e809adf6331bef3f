import { nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { PromptResult } from '../../form/assembly.js';
import type { Fetch } from '../../plugin/open-plugin.js';
import type { ContentCleaner } from '../../readers/host-reader.js';
import { AssistantElement } from '../../ui/assistant-element.js';
import type { AnswerController } from './answer-controller.js';
import type { AnswerEnd, AnswerStatus, FollowUpEnd } from './answer-host.js';

export type { AnswerEnd, AnswerStatus, FollowUpEnd };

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
 * @csspart card - The surface around everything.
 * @csspart header - The title and the provider's name.
 * @csspart text - The answer.
 * @csspart sources - The list of pages that the provider names.
 * @csspart error - Why there is no answer, or only a part of one.
 * @csspart actions - The row of buttons and the status.
 * @csspart stop - The button while the answer arrives.
 * @csspart retry - The same button afterwards.
 * @csspart copy - The button that copies the answer's Markdown.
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

  /** The answer to the form so far, as Markdown. */
  get text(): string {
    return this.controller?.first?.text ?? '';
  }

  /** How far the answer to the form is. */
  get status(): AnswerStatus {
    return this.controller?.first?.status ?? (this.#isMissing ? 'error' : 'empty');
  }

  /** Ends the answer under way, also that to a follow-up question. Its text stays. */
  stop(): void {
    this.controller?.stop();
  }

  /** Sends the form's last messages again. The old text stays until new text arrives. */
  retry(): void {
    this.controller?.retry();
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
    if (!this.controller) return this.#isMissing ? this.localize('answer.missing') : nothing;
    return this.controller.render((message, parameters) => this.localize(message, parameters));
  }

  async #load(): Promise<AnswerController> {
    const { AnswerController } = await import('./answer-controller.js');
    return (this.controller ??= new AnswerController(this));
  }

  readonly #onPrompt = (event: Event): void => {
    const form = event.target as Element;
    if (this.for ? form.id !== this.for : !this.parentNode?.contains(form)) return;
    this.#load().then(
      (controller) => controller.answer((event as CustomEvent<PromptResult>).detail, form),
      () => {
        this.#isMissing = true;
        this.requestUpdate();
      },
    );
  };
}
