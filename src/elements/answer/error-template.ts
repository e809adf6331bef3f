import { html, nothing, type TemplateResult } from 'lit';
import type { ReplyError } from '../../answer/turn.js';
import { ErrorOutline } from '../../ui/generated/glyphs.js';
import { icon } from '../../ui/icon.js';
import type { Localize, MessageId } from '../../ui/localize.js';

const MINUTE = 60_000;
/** A longer wait is told as a time of day, which stays true while it is on the screen. */
const LONGEST_WAIT_IN_SECONDS = 90;

interface Situation {
  readonly localize: Localize;
  readonly language: string;
  readonly isFollowUp: boolean;
  readonly canChoose: boolean;
}

export function renderError(error: ReplyError, situation: Situation): TemplateResult {
  const { isTooLong, status, detail } = error.facts;
  // A model's words on its context are advice to its administrator. A limit on the size tells a user how much to cut.
  const shown = isTooLong && status !== 413 ? undefined : detail;
  return renderAlert(`${situation.localize(messageFor(error, situation))} ${whenToRetry(error, situation)}`, shown);
}

export function renderAlert(message: string, detail?: string): TemplateResult {
  return html`<div class="error" part="error" role="alert">
    ${icon(ErrorOutline)}
    <div>
      <p>${message}</p>
      ${detail ? html`<p class="detail" dir="auto">${detail}</p>` : nothing}
    </div>
  </div>`;
}

function messageFor({ code, facts }: ReplyError, { isFollowUp, canChoose }: Situation): MessageId {
  if (facts.isTooLong) return isFollowUp ? 'answer.conversationTooLong' : 'answer.tooLong';
  return code === 'no-provider' && canChoose ? 'answer.chooseModel' : `answer.${code}`;
}

function whenToRetry({ retryAt, facts }: ReplyError, { localize, language }: Situation): string {
  const { retryAfterSeconds: seconds = 0 } = facts;
  const date = new Date(Math.ceil((retryAt ?? NaN) / MINUTE) * MINUTE);
  if (Number.isNaN(date.getTime())) return '';
  if (seconds <= LONGEST_WAIT_IN_SECONDS) return localize('answer.retryAfter', { seconds });
  const isToday = date.toDateString() === new Date().toDateString();
  const day = isToday ? {} : ({ weekday: 'long', month: 'long', day: 'numeric' } as const);
  return localize('answer.retryAt', {
    time: date.toLocaleString(language, { ...day, hour: 'numeric', minute: '2-digit' }),
  });
}
