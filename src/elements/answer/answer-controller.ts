import { nothing } from 'lit';
import { messageOf } from '../../common/diagnostic.js';
import type { PromptResult } from '../../form/session.js';
import { ask } from '../../llm/ask.js';
import { ChatError } from '../../llm/chat-error.js';
import type { Localize, MessageId } from '../../ui/localize.js';
import { renderAnswer } from './answer-template.js';
import type { AnswerEnd, AnswerStatus, AnswerHost } from './answer-host.js';
import { answerStyles } from './answer.styles.js';
import { chatTarget } from './chat-target.js';
import { copyText } from './copy-text.js';
import { markdownStyles } from '../../ui/markdown/markdown.styles.js';

const PAINT_MILLISECONDS = 40;
/** Drawing a long answer takes at most one part in this many of the page's time. */
const PAINT_SHARE = 5;

/** Runs and draws an `<assistant-answer>`. It loads on demand, so that a plain form does without it. */
export class AnswerController {
  status: AnswerStatus = 'empty';
  text = '';
  error: ChatError | undefined;
  progress: MessageId | undefined;
  prompt: PromptResult | undefined;
  readonly #element: AnswerHost;
  #running: AbortController | undefined;
  #isPaintDue = false;
  #paintPause = PAINT_MILLISECONDS;

  constructor(element: AnswerHost) {
    this.#element = element;
    element.shadowRoot!.adoptedStyleSheets.push(answerStyles.styleSheet!, markdownStyles.styleSheet!);
    // A move in the page connects it again at once, and the answer goes on.
    element.addController({ hostDisconnected: () => setTimeout(() => element.isConnected || this.stop()) });
  }

  answer(prompt: PromptResult): void {
    this.stop();
    this.prompt = prompt;
    this.text = '';
    this.retry();
    // Below a long form, nothing else would show that submitting has worked.
    void this.#element.updateComplete.then(() => this.#element.scrollIntoView({ block: 'nearest' }));
  }

  retry(): void {
    this.stop();
    if (this.prompt) void this.#run(this.prompt);
  }

  stop(): void {
    if (this.#running) this.#end('stopped');
  }

  async copy(): Promise<void> {
    this.progress = (await copyText(this.text)) ? 'answer.copied' : 'answer.notCopied';
    this.#element.requestUpdate();
  }

  render(localize: Localize): unknown {
    return this.status === 'empty' ? nothing : renderAnswer(this, localize);
  }

  async #run({ provider, messages }: PromptResult): Promise<void> {
    const { signal } = (this.#running = new AbortController());
    this.#show('streaming', 'answer.waiting');
    try {
      await ask({ ...chatTarget(this.#element, provider), messages, signal }, (text) => this.#receive(text));
      if (!signal.aborted) this.#end('done');
    } catch (error) {
      if (signal.aborted) return;
      this.#end('error', error instanceof ChatError ? error : new ChatError('failed', { detail: messageOf(error) }));
    }
  }

  #receive(text: string): void {
    this.text = text;
    this.progress = 'answer.writing';
    if (this.#isPaintDue) return;
    this.#isPaintDue = true;
    setTimeout(async () => {
      const began = performance.now();
      this.#element.requestUpdate();
      await this.#element.updateComplete;
      this.#paintPause = Math.max(PAINT_MILLISECONDS, (performance.now() - began) * (PAINT_SHARE - 1));
      this.#isPaintDue = false;
    }, this.#paintPause);
  }

  #end(status: AnswerEnd['status'], error?: ChatError): void {
    this.#running?.abort();
    this.#running = undefined;
    this.#show(status, status === 'error' ? undefined : `answer.${status}`, error);
    const detail: AnswerEnd = {
      status,
      text: this.text,
      ...(error && { error: { code: error.code, message: error.message } }),
    };
    this.#element.dispatchEvent(new CustomEvent('answer-end', { detail, bubbles: true, composed: true }));
  }

  #show(status: AnswerStatus, progress?: MessageId, error?: ChatError): void {
    this.status = status;
    this.progress = progress;
    this.error = error;
    this.#element.requestUpdate();
  }
}
