import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { PromptResult } from '../../form/assembly.js';
import type { ChatError } from '../../llm/chat-error.js';
import { ErrorOutline } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import type { Localize, MessageId } from '../../ui/localize.js';
import { renderMarkdown, type FormulaRenderer } from '../../ui/markdown/markdown.js';
import '../button/index.js';
import { renderSources } from './source-list.js';
import type { Turn } from './turn.js';

/** What an answer shows, and what its buttons do. */
interface Conversation {
  readonly turns: readonly Turn[];
  readonly prompt: PromptResult | undefined;
  readonly isStreaming: boolean;
  readonly renderFormula: FormulaRenderer;
  stop(): void;
  retry(turn: Turn): void;
  copy(turn: Turn): Promise<void>;
  followUp(question: string): void;
}

export function renderAnswer(conversation: Conversation, localize: Localize): TemplateResult {
  return html`<section id="card" part="card" aria-labelledby="title">
    <div id="header" part="header">
      <h2 id="title">${localize('answer.title')}</h2>
      <span id="provider">${conversation.prompt?.provider?.name}</span>
    </div>
    ${conversation.turns.map((turn, index) => renderTurn(turn, index, conversation, localize))}
    ${renderFollowUp(conversation, localize)}
  </section>`;
}

function renderTurn(turn: Turn, index: number, conversation: Conversation, localize: Localize): TemplateResult {
  const { question, text, sources, error, progress } = turn;
  const { renderFormula } = conversation;
  const isStreaming = turn.status === 'streaming';
  const language = localize('answer.title');
  const heading = `question-${index}`;
  // Stop and retry are one button, so that the focus stays when the answer ends.
  return html`<div
    class="turn"
    role=${question ? 'group' : nothing}
    aria-labelledby=${question ? heading : nothing}
    ?data-streaming=${isStreaming}
  >
    ${question ? html`<h2 id=${heading} class="question" part="question" dir="auto" .textContent=${question}></h2>` : nothing}
    <div class="text" part="text" aria-busy=${isStreaming} ?hidden=${!text}>
      ${guard([text, language, renderFormula], () => renderMarkdown(text, localize, renderFormula))}
    </div>
    ${guard([sources, language], () => renderSources(sources, localize))}
    ${error ? renderError(error, question ? 'answer.conversationTooLong' : 'answer.tooLong', localize) : nothing}
    <div class="actions" part="actions">
      <assistant-button
        part=${isStreaming ? 'stop' : 'retry'}
        variant="Outlined"
        color="Primary"
        .text=${localize(isStreaming ? 'answer.stop' : 'answer.retry')}
        @click=${() => (isStreaming ? conversation.stop() : conversation.retry(turn))}
      ></assistant-button>
      <assistant-button
        part="copy"
        variant="Text"
        color="Primary"
        .text=${localize('answer.copy')}
        ?hidden=${!text}
        @click=${() => conversation.copy(turn)}
      ></assistant-button>
      <span class="progress" role="status">${progress && localize(progress)}</span>
    </div>
  </div>`;
}

function renderError({ code, facts }: ChatError, tooLong: MessageId, localize: Localize): TemplateResult {
  const { isTooLong, status, retryAfterSeconds: seconds } = facts;
  // A model's words on its context are advice to its administrator. A limit on the size tells a user how much to cut.
  const detail = isTooLong && status !== 413 ? undefined : facts.detail;
  return html`<div class="error" part="error" role="alert">
    ${icon(ErrorOutline)}
    <div>
      <p>
        ${localize(isTooLong ? tooLong : `answer.${code}`)}
        ${seconds ? localize('answer.retryAfter', { seconds }) : nothing}
      </p>
      ${detail ? html`<p class="detail">${detail}</p>` : nothing}
    </div>
  </div>`;
}

/** It is hidden and never removed, so that a question that is being typed outlasts a new prompt. */
function renderFollowUp(conversation: Conversation, localize: Localize): TemplateResult {
  const send = ({ currentTarget }: Event): void => {
    const field = (currentTarget as Element).parentElement!.querySelector('textarea')!;
    field.focus({ preventScroll: true });
    if (conversation.isStreaming || !field.value.trim()) return;
    conversation.followUp(field.value.trim());
    field.value = '';
  };
  const sendOnEnter = (event: KeyboardEvent): void => {
    // Safari ends a composition before its Enter arrives, and marks the key with this code.
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing || event.keyCode === 229) return;
    event.preventDefault();
    send(event);
  };
  const label = localize('answer.followUp');
  return html`<div id="follow-up" part="follow-up" ?hidden=${!conversation.turns[0]?.text}>
    <textarea
      rows="2"
      dir="auto"
      enterkeyhint="send"
      aria-label=${label}
      placeholder=${label}
      @keydown=${sendOnEnter}
    ></textarea>
    <assistant-button
      variant="Filled"
      color="Primary"
      .text=${localize('answer.send')}
      ?disabled=${conversation.isStreaming}
      @click=${send}
    ></assistant-button>
  </div>`;
}
