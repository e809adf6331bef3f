import { html, type TemplateResult } from 'lit';
import { messageOf } from '../../common/diagnostic.js';
import type { ReadFailure } from '../../common/read-queue.js';
import type { FailureCode, Problem } from '../../readers/reading.js';
import { Close } from '../generated/glyphs.js';
import { icon } from '../icon.js';
import { isMessageId, type Localize, type MessageId } from '../localize.js';

/** A failure that one of the library's messages tells in full. */
export class WordedError extends Error {
  constructor(readonly id: MessageId) {
    super(id);
  }
}

export function noticeText({ code, detail = '' }: Problem<string>, localize: Localize): string {
  // A draft may hold a code that this release does not know.
  const id = `incomplete.${code}`;
  return isMessageId(id) ? localize(id, { detail }) : detail;
}

export function renderNotice(text: string): TemplateResult {
  return html`<div class="notice" part="notice">${text}</div>`;
}

export function dismissButton(part: string, label: string, action: () => void, disabled: boolean): TemplateResult {
  return html`<button
    type="button"
    class="dismiss"
    part=${part}
    aria-label=${label}
    title=${label}
    ?disabled=${disabled}
    @click=${action}
  >
    ${icon(Close)}
  </button>`;
}

export function failureText({ name, error }: ReadFailure, localize: Localize): string {
  if (error instanceof WordedError) return localize(error.id);
  const { code, detail = '' } = (error ?? {}) as Partial<Problem<FailureCode>>;
  if (code === 'reader-missing') return localize('reader.notLoaded', { name });
  const id = `unreadable.${code}`;
  return isMessageId(id)
    ? localize(id, { name, detail })
    : localize('unreadable.host', { name, detail: messageOf(error) });
}
