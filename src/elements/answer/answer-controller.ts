import { nothing } from 'lit';
import { messageOf } from '../../common/diagnostic.js';
import type { PromptResult } from '../../form/assembly.js';
import { ask } from '../../llm/ask.js';
import { ChatError } from '../../llm/chat-error.js';
import type { Localize } from '../../ui/localize.js';
import type { FormulaRenderer } from '../../ui/markdown/markdown.js';
import { markdownStyles } from '../../ui/markdown/markdown.styles.js';
import type { AnswerEnd, AnswerHost } from './answer-host.js';
import { renderAnswer } from './answer-template.js';
import { answerStyles } from './answer.styles.js';
import { chatTarget } from './chat-target.js';
import { checkPolicy } from './check-policy.js';
import { copyText } from './copy-text.js';
import { sourcesAsMarkdown } from './source-list.js';
import { conversationUpTo, createTurn, type Turn } from './turn.js';

const PAINT_MILLISECONDS = 40;
/** Script and layout take at most one part in this many of the page's time. With painting, that stays below a fifth. */
const PAINT_SHARE = 15;

/** Runs and draws an `<assistant-answer>`. It loads on demand, so that a plain form does without it. */
export class AnswerController {
  turns: Turn[] = [];
  prompt: PromptResult | undefined;
  /** The first formula loads the library. Until it is there, formulas show as they were written. */
  renderFormula: FormulaRenderer = ({ source }) => {
    if (!this.#hasRequestedFormulas) this.#loadFormulas().catch(() => {});
    return source;
  };
  readonly #element: AnswerHost;
  #running: { readonly turn: Turn; readonly request: AbortController } | undefined;
  #form: Element | undefined;
  #hasRequestedFormulas = false;
  #isPaintDue = false;
  #paintPause = PAINT_MILLISECONDS;

  constructor(element: AnswerHost) {
    this.#element = element;
    element.shadowRoot!.adoptedStyleSheets.push(markdownStyles.styleSheet!, answerStyles.styleSheet!);
    // A move in the page connects it again at once, and the answer goes on.
    element.addController({ hostDisconnected: () => setTimeout(() => element.isConnected || this.stop()) });
  }

  /** The turn that answers the form. */
  get first(): Turn | undefined {
    return this.turns[0];
  }

  get isStreaming(): boolean {
    return Boolean(this.#running);
  }

  answer(prompt: PromptResult, form: Element): void {
    this.stop();
    this.#form = form;
    this.prompt = prompt;
    this.turns = [createTurn()];
    this.retry();
    // Below a long form, nothing else would show that submitting has worked.
    void this.#element.updateComplete.then(() => this.#element.scrollIntoView({ block: 'nearest' }));
  }

  followUp(question: string): void {
    const turn = createTurn(question);
    this.turns.push(turn);
    this.retry(turn);
    void this.#element.updateComplete.then(() =>
      this.#element.shadowRoot!.querySelector('#follow-up')?.scrollIntoView({ block: 'nearest' }),
    );
  }

  retry(turn = this.first): void {
    this.stop();
    // A listener that has heard of the stop may have started an answer itself.
    if (turn && this.prompt && !this.#running) void this.#run(turn, this.prompt);
  }

  stop(): void {
    if (this.#running) this.#end(this.#running.turn, 'stopped');
  }

  async copy(turn: Turn): Promise<void> {
    turn.progress = (await copyText(turn.text + sourcesAsMarkdown(turn.sources)))
      ? 'answer.copied'
      : 'answer.notCopied';
    this.#element.requestUpdate();
  }

  render(localize: Localize): unknown {
    return this.first ? renderAnswer(this, localize) : nothing;
  }

  async #run(turn: Turn, prompt: PromptResult): Promise<void> {
    const request = new AbortController();
    const { signal } = request;
    this.#running = { turn, request };
    this.#hasRequestedFormulas = false; // A download that has failed gets another try.
    this.#update(turn, { status: 'streaming', progress: 'answer.waiting', error: undefined });
    try {
      await checkPolicy(this.#element, this.#form);
      signal.throwIfAborted();
      const messages = [...prompt.messages, ...conversationUpTo(turn, this.turns)];
      await ask({ ...chatTarget(this.#element, prompt.provider), messages, signal }, (text, sources) => {
        Object.assign(turn, { text, sources, progress: 'answer.writing' });
        this.#paintSoon();
      });
      if (!signal.aborted) this.#end(turn, 'done');
    } catch (error) {
      if (signal.aborted) return;
      this.#end(
        turn,
        'error',
        error instanceof ChatError ? error : new ChatError('failed', { detail: messageOf(error) }),
      );
    }
  }

  #paintSoon(): void {
    if (this.#isPaintDue) return;
    this.#isPaintDue = true;
    setTimeout(async () => {
      const began = performance.now();
      this.#element.requestUpdate();
      await this.#element.updateComplete;
      this.#element.getBoundingClientRect(); // Layout is a large part of the cost.
      this.#paintPause = Math.max(PAINT_MILLISECONDS, (performance.now() - began) * (PAINT_SHARE - 1));
      this.#isPaintDue = false;
    }, this.#paintPause);
  }

  async #loadFormulas(): Promise<void> {
    this.#hasRequestedFormulas = true;
    const { formulaStyles, renderFormula } = await import('../../ui/markdown/mathml.js');
    if (this.renderFormula === renderFormula) return;
    this.#element.shadowRoot!.adoptedStyleSheets.push(formulaStyles.styleSheet!);
    this.renderFormula = renderFormula;
    this.#element.requestUpdate();
  }

  #end(turn: Turn, status: AnswerEnd['status'], error?: ChatError): void {
    this.#running?.request.abort();
    this.#running = undefined;
    this.#paintPause = PAINT_MILLISECONDS;
    this.#update(turn, { status, progress: status === 'error' ? undefined : `answer.${status}`, error });
    const { question, text } = turn;
    const detail = {
      status,
      text,
      ...(error && { error: { code: error.code, message: error.message } }),
      ...(question && { question }),
    };
    // A host that stores what `answer-end` carries must not get a follow-up's answer in its place.
    const type = question ? 'follow-up-end' : 'answer-end';
    this.#element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #update(turn: Turn, change: Partial<Turn>): void {
    Object.assign(turn, change);
    this.#element.requestUpdate();
  }
}
