import '@material/web/button/text-button.js';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { lastReply, shownReply, type Reply, type Turn } from '../../answer/turn.js';
import { Download, History } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import type { MessageId } from '../../ui/localize.js';
import '../button/index.js';
import type { AnswerView } from './answer-view.js';
import { renderAlert, renderError } from './error-template.js';
import type * as ModelSelect from './model-select.js';
import { renderReply } from './reply-template.js';

const loadModelSelect = (): Promise<typeof ModelSelect> => import('./model-select.js');

export function renderAnswer(view: AnswerView): unknown {
  const { conversation, providers, localize } = view;
  const [first] = conversation.turns;
  const refusal = view.hasRefusedConversation ? renderAlert(localize('answer.damaged')) : nothing;
  if (!first) return refusal;
  const { provider, prompt } = shownReply(first);
  const select = providers.isOpen ? view.parts.get(loadModelSelect) : undefined;
  // While the answer to a new submit arrives, the earlier follow-up questions wait out of sight.
  const turns = prompt === first.reply.prompt ? conversation.turns : [first];
  return html`<section id="card" part="card" aria-labelledby="title">
    <div id="header" part="header">
      <h2 id="title">${localize('answer.title')}</h2>
      <span class="provider">${select && provider?.id === providers.chosen?.id ? nothing : provider?.name}</span>
      ${select?.renderModelSelect(providers, localize)}
    </div>
    ${refusal}
    <div role="status">
      ${view.isOutdated ? html`<p id="outdated" part="outdated">${icon(History)}${localize('answer.outdated')}</p>` : nothing}
    </div>
    ${turns.map((turn, index) => renderTurn(turn, index, view))} ${renderFollowUp(view)}
  </section>`;
}

function renderTurn(turn: Turn, index: number, view: AnswerView): TemplateResult {
  const { question, attempt } = turn;
  const reply = shownReply(turn);
  const isStreaming = lastReply(turn).status === 'streaming';
  const heading = `question-${index}`;
  return html`<div
    class="turn"
    role=${question ? 'group' : nothing}
    aria-labelledby=${question ? heading : nothing}
    ?data-streaming=${isStreaming}
  >
    ${question ? html`<h2 id=${heading} class="question" part="question" dir="auto" .textContent=${question}></h2>` : nothing}
    ${renderReply(reply, view)} ${renderSearch(turn, view)} ${renderFailure(reply, turn, view)}
    ${attempt && !isStreaming ? renderAttempt(attempt, turn, view) : nothing} ${renderActions(turn, view)}
  </div>`;
}

function renderSearch(turn: Turn, { parts, loadSearchView, localize }: AnswerView): unknown {
  const [reply, { searchProgress }] = [shownReply(turn), lastReply(turn)];
  const view = reply.prompt.searches && parts.get(loadSearchView);
  const found = turn.question ? reply.found : reply.prompt.searches;
  if (!view) return nothing;
  if (searchProgress) return view.renderProgress(searchProgress, localize);
  return found ? guard([found, localize('search.noMatch')], () => view.renderExcerpts(found, localize)) : nothing;
}

function renderFailure({ error }: Reply, { question }: Turn, { localize, language, providers }: AnswerView): unknown {
  if (!error) return nothing;
  return renderError(error, { localize, language, isFollowUp: Boolean(question), canChoose: providers.isOpen });
}

/** A retry or a new submit that has failed or was stopped, under the answer that it has not replaced. */
function renderAttempt(attempt: Reply, turn: Turn, view: AnswerView): TemplateResult {
  const { localize, conversation } = view;
  const adopt = ({ target }: Event): void => {
    // The button is about to go.
    (target as Element).closest('.turn')!.querySelector<HTMLElement>('[part=copy]')!.focus();
    conversation.adoptAttempt(turn);
  };
  const arrived = (): TemplateResult =>
    html`<details>
      <summary>${localize('answer.attempt')}</summary>
      ${renderReply(attempt, view)}
      <afmd-text-button part="use-attempt" .disabled=${conversation.isStreaming} @click=${adopt}>
        ${localize('answer.useAttempt')}
      </afmd-text-button>
    </details>`;
  return html`<div class="attempt" part="attempt">
    ${renderFailure(attempt, turn, view)}
    <p>${localize('answer.kept')}</p>
    ${attempt.text ? arrived() : nothing}
  </div>`;
}

function renderActions(turn: Turn, view: AnswerView): TemplateResult {
  const { conversation, localize } = view;
  const [reply, last] = [shownReply(turn), lastReply(turn)];
  const isStreaming = last.status === 'streaming';
  const stopOrRetry = ({ detail: clicks }: MouseEvent): void => {
    // The second click of a double click meets the other button.
    if (clicks > 1) return;
    view.notes.delete(turn.reply);
    if (isStreaming) conversation.stop();
    else conversation.retry(turn);
  };
  const downloadButton = (extension: 'docx' | 'csv', label: MessageId): TemplateResult =>
    html`<afmd-text-button part="download-${extension}" @click=${() => view.download(reply, extension)}>
      <span slot="icon">${icon(Download)}</span>${localize(label)}
    </afmd-text-button>`;
  const progress = (!isStreaming && view.notes.get(reply)) || progressOf(last);
  const firstProvider = conversation.turns[0]!.reply.provider;
  // The host's buttons stand by the answer that `latestText` gives.
  const hasSlot = turn.reply === (conversation.latest ?? conversation.turns[0]!.reply);
  // Stop and retry are one button, so that the focus stays when the answer ends.
  return html`<div class="actions" part="actions">
    <assistant-button
      part=${isStreaming ? 'stop' : 'retry'}
      variant="Outlined"
      color="Primary"
      .text=${localize(isStreaming ? 'answer.stop' : 'answer.retry')}
      @click=${stopOrRetry}
      @keydown=${(event: KeyboardEvent) => event.repeat && event.key === 'Enter' && event.preventDefault()}
    ></assistant-button>
    <assistant-button
      part="copy"
      variant="Text"
      color="Primary"
      .text=${localize('answer.copy')}
      ?hidden=${!reply.text}
      @click=${() => view.copy(reply)}
    ></assistant-button>
    ${reply.text && !isStreaming ? downloadButton('docx', 'answer.word') : nothing}
    ${reply.data !== undefined && !isStreaming ? downloadButton('csv', 'answer.csv') : nothing}
    ${hasSlot ? html`<slot name="actions"></slot>` : nothing}
    <span class="progress" role="status">${progress && localize(progress)}</span>
    ${turn.question && reply.provider && reply.provider.id !== firstProvider?.id ? html`<span class="provider">${reply.provider.name}</span>` : nothing}
  </div>`;
}

function progressOf({ status, isWaiting }: Reply): MessageId | undefined {
  if (status === 'streaming') return isWaiting ? 'answer.waiting' : 'answer.writing';
  return status === 'error' ? undefined : `answer.${status}`;
}

/** It is hidden and never removed, so that a question that is being typed outlasts a new prompt. */
function renderFollowUp(view: AnswerView): TemplateResult {
  const { conversation, localize } = view;
  const send = ({ currentTarget }: Event): void => {
    const field = (currentTarget as Element).parentElement!.querySelector('textarea')!;
    field.focus({ preventScroll: true });
    if (conversation.isStreaming || !field.value.trim()) return;
    view.followUp(field.value.trim());
    field.value = '';
  };
  const sendOnEnter = (event: KeyboardEvent): void => {
    // Safari ends a composition before its Enter arrives, and marks the key with this code.
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing || event.keyCode === 229) return;
    event.preventDefault();
    send(event);
  };
  const label = localize('answer.followUp');
  return html`<div id="follow-up" part="follow-up" ?hidden=${!shownReply(conversation.turns[0]!).text}>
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
