import { html, nothing, type TemplateResult } from 'lit';
import type { PromptResult } from '../../form/session.js';
import { guard } from 'lit/directives/guard.js';
import type { ChatError } from '../../llm/chat-error.js';
import { ErrorOutline } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import '../button/index.js';
import type { Localize, MessageId } from '../../ui/localize.js';
import type { AnswerStatus } from './answer-host.js';
import { renderMarkdown } from '../../ui/markdown/markdown.js';

/** What an answer shows, and what its buttons do. */
interface ShownAnswer {
  readonly status: AnswerStatus;
  readonly text: string;
  readonly error: ChatError | undefined;
  readonly progress: MessageId | undefined;
  readonly prompt: PromptResult | undefined;
  stop(): void;
  retry(): void;
  copy(): Promise<void>;
}

export function renderAnswer(answer: ShownAnswer, localize: Localize): TemplateResult {
  const { text, error, progress, prompt } = answer;
  const isStreaming = answer.status === 'streaming';
  const title = localize('answer.title');
  // Stop and retry are one button, so that the focus stays when the answer ends.
  return html`<section id="card" part="card" aria-labelledby="title">
    <div id="header" part="header">
      <h2 id="title">${title}</h2>
      <span id="provider">${prompt?.provider?.name}</span>
    </div>
    <div id="text" part="text" aria-busy=${isStreaming} ?hidden=${!text}>
      ${guard([text, title], () => renderMarkdown(text, localize))}
    </div>
    ${error ? renderError(error, localize) : nothing}
    <div id="actions" part="actions">
      <assistant-button
        part=${isStreaming ? 'stop' : 'retry'}
        variant="Outlined"
        color="Primary"
        .text=${localize(isStreaming ? 'answer.stop' : 'answer.retry')}
        @click=${() => (isStreaming ? answer.stop() : answer.retry())}
      ></assistant-button>
      <assistant-button
        part="copy"
        variant="Text"
        color="Primary"
        .text=${localize('answer.copy')}
        ?hidden=${!text}
        @click=${() => answer.copy()}
      ></assistant-button>
      <span id="progress" role="status" ?data-running=${isStreaming}>${progress && localize(progress)}</span>
    </div>
  </section>`;
}

function renderError(
  { code, facts: { detail, retryAfterSeconds: seconds } }: ChatError,
  localize: Localize,
): TemplateResult {
  return html`<div id="error" part="error" role="alert">
    ${icon(ErrorOutline)}
    <div>
      <p>${localize(`answer.${code}`)} ${seconds ? localize('answer.retryAfter', { seconds }) : nothing}</p>
      ${detail ? html`<p id="detail">${detail}</p>` : nothing}
    </div>
  </div>`;
}
