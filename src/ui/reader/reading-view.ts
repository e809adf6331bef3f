import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { messageOf } from '../../common/diagnostic.js';
import type { NamedReading } from '../../common/named-reading.js';
import type { Announcement, ReadFailure, ReadQueue, ReadTask } from '../../common/read-queue.js';
import type { FailureCode, Problem } from '../../readers/reading.js';
import { Close, Description } from '../generated/glyphs.js';
import { icon } from '../icon.js';
import { isMessageId, type Localize } from '../localize.js';
import { estimateTokens } from '../../common/estimate-tokens.js';

/** What a reader holds. Text that a script or a draft has set has no name. */
export interface Content {
  readonly name?: string;
  readonly text?: string;
  /** An image. */
  readonly url?: string;
  readonly notices?: NamedReading['notices'];
  /** Leaves out all but the notices and the way to remove it. */
  readonly isDiscreet?: boolean;
  readonly remove: () => void;
}

export interface ReaderState {
  readonly contents: readonly Content[];
  readonly reads: ReadQueue;
  /** Names that have no file behind them. */
  readonly missing: readonly string[];
  readonly dismissMissing: () => void;
  /** A read takes the place of what the field holds. */
  readonly isReplacing: boolean;
  readonly disabled: boolean;
}

const PREVIEW_LENGTH = 10_000;
const EXCERPT_LENGTH = 200;

export function renderState(state: ReaderState, localize: Localize): TemplateResult {
  const { contents, reads, missing, disabled } = state;
  const [held] = state.isReplacing && reads.announcement === undefined ? contents : [];
  const stillHeld = held ? localize('reading.stillHeld', { name: held.name ?? localize('reading.text') }) : '';
  const failures = reads.failures.map(
    (failure) =>
      html`<div class="failure" part="error" role="alert">${failureText(failure, localize)} ${stillHeld}</div>`,
  );
  const unsaved = reads.unsaved.join(', ');
  return html`${failures}
  ${repeat(
    contents,
    ({ name }) => name,
    (content) => renderContent(content, disabled, localize),
  )}
  ${repeat(
    reads.tasks,
    (task) => task,
    (task) => renderTask(task, localize),
  )}
  ${unsaved ? html`<div class="notice" part="notice" role="status">${localize('reading.unsaved', { name: unsaved })}</div>` : nothing}
  ${missing.length > 0 ? renderMissing(state, localize) : nothing}`;
}

function renderMissing({ missing, dismissMissing, disabled }: ReaderState, localize: Localize): TemplateResult {
  return html`<div class="notice missing" part="notice">
    ${localize('reading.notAttached', { name: missing.join(', ') })}
    ${dismissButton('dismiss', localize('form.dismiss'), dismissMissing, disabled)}
  </div>`;
}

export function announcementText(
  { event, name }: Announcement,
  contents: readonly Content[],
  localize: Localize,
): string {
  const notices = (event === 'read' && contents.find((content) => content.name === name)?.notices) || [];
  return [
    localize(`reading.${event}`, { name: name ?? localize('reading.text') }),
    ...notices.map((notice) => noticeText(notice, localize)),
  ].join(' ');
}

function failureText({ name, error }: ReadFailure, localize: Localize): string {
  const { code, detail = '' } = (error ?? {}) as Partial<Problem<FailureCode>>;
  if (code === 'reader-missing') return localize('reader.notLoaded', { name });
  const id = `unreadable.${code}`;
  return isMessageId(id)
    ? localize(id, { name, detail })
    : localize('unreadable.host', { name, detail: messageOf(error) });
}

function noticeText({ code, detail = '' }: Problem<string>, localize: Localize): string {
  // A draft may hold a code that this release does not know.
  const id = `incomplete.${code}`;
  return isMessageId(id) ? localize(id, { detail }) : detail;
}

function renderNotice(text: string): TemplateResult {
  return html`<div class="notice" part="notice">${text}</div>`;
}

function renderContent(content: Content, disabled: boolean, localize: Localize): TemplateResult {
  const { name = localize('reading.text'), text = '', url, remove } = content;
  const notices = content.notices?.map((notice) => renderNotice(noticeText(notice, localize)));
  if (content.isDiscreet) {
    const label = localize('reading.remove', { name: localize('reading.text') });
    return html`${notices}<button type="button" class="dismiss" part="remove" ?disabled=${disabled} @click=${remove}>
        ${icon(Close)}${label}
      </button>`;
  }
  const length = localize(text.length === 1 ? 'reading.character' : 'reading.characters', { count: text.length });
  return html`<div class="card" part="content">
    ${url ? html`<img src=${url} alt="" />` : icon(Description)}
    <div>
      <div class="name"><bdi>${name}</bdi></div>
      ${url ? localize('reading.image') : `${length} · ${localize('reading.tokens', { count: estimateTokens(text) })}`}
    </div>
    ${dismissButton('remove', localize('reading.remove', { name }), remove, disabled)}
    ${notices}${url ? nothing : renderPreview(name, text, localize)}
  </div>`;
}

function renderPreview(name: string, text: string, localize: Localize): TemplateResult {
  const start = (length: number): string => text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
  return html`<details part="preview">
    <summary>
      <span>${localize('reading.preview')}</span>
      <span class="excerpt" aria-hidden="true">${start(EXCERPT_LENGTH)}</span>
    </summary>
    <pre tabindex="0" role="group" aria-label=${localize('reading.previewOf', { name })}>${start(PREVIEW_LENGTH)}</pre>
    ${text.length > PREVIEW_LENGTH ? localize('reading.previewEnd', { count: PREVIEW_LENGTH }) : nothing}
  </details>`;
}

function renderTask({ name, stage, fraction, cancel }: ReadTask, localize: Localize): TemplateResult {
  const label = localize(`reading.${stage}`, { name });
  const isMeasured = stage === 'reading' && fraction > 0;
  return html`<div class="card" part="progress">
    ${icon(Description)}
    <div>${label}<progress aria-label=${label} value=${isMeasured ? fraction : nothing}></progress></div>
    ${dismissButton('cancel', localize('reading.cancel', { name }), cancel, false)}
  </div>`;
}

function dismissButton(part: string, label: string, action: () => void, disabled: boolean): TemplateResult {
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
