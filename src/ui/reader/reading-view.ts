import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { NamedReading } from '../../common/named-reading.js';
import type { Announcement, ReadQueue, ReadTask } from '../../common/read-queue.js';
import { Close, Description } from '../generated/glyphs.js';
import { icon } from '../icon.js';
import type { Localize } from '../localize.js';
import { renderRecording, type RecordingState } from '../speech/recording-view.js';
import type { Recording } from '../speech/recording.js';
import { dismissButton, failureText, noticeText, renderNotice } from './card-parts.js';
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

export interface ReadsState extends RecordingState {
  readonly reads: ReadQueue;
}

export interface ReaderState extends ReadsState {
  readonly contents: readonly Content[];
  /** Names that have no file behind them. */
  readonly missing: readonly string[];
  readonly dismissMissing: () => void;
  /** A read takes the place of what the field holds. */
  readonly isReplacing: boolean;
}

const PREVIEW_LENGTH = 10_000;
const EXCERPT_LENGTH = 200;

export function renderState(state: ReaderState, localize: Localize): TemplateResult {
  const { contents, reads, missing, disabled } = state;
  const [held] = state.isReplacing && reads.announcement === undefined ? contents : [];
  const stillHeld = held ? localize('reading.stillHeld', { name: held.name ?? localize('reading.text') }) : '';
  const unsaved = reads.unsaved.join(', ');
  return html`${renderFailures(reads, localize, stillHeld)}
  ${repeat(
    contents,
    ({ name }) => name,
    (content) => renderContent(content, disabled, localize),
  )}
  ${renderPending(state, localize)}
  ${unsaved ? html`<div class="notice" part="notice" role="status">${localize('reading.unsaved', { name: unsaved })}</div>` : nothing}
  ${missing.length > 0 ? renderMissing(state, localize) : nothing}`;
}

export function renderFailures({ failures }: ReadQueue, localize: Localize, remark = ''): TemplateResult[] {
  return failures.map(
    (failure) => html`<div class="failure" part="error" role="alert">${failureText(failure, localize)} ${remark}</div>`,
  );
}

/** The recordings that wait for the user, and the reads that are under way. */
export function renderPending(state: ReadsState, localize: Localize): TemplateResult {
  const { waiting, tasks } = state.reads;
  return html`${repeat(
    waiting as Recording[],
    (recording) => recording,
    (recording) => renderRecording(recording, state, localize),
  )}${repeat(
    tasks,
    (task) => task,
    (task) => renderTask(task, localize),
  )}`;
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
  if (event === 'listening') return localize('speech.listening');
  if (event === 'waiting') return `${name}: ${localize('speech.waiting')}`;
  const notices = (event === 'read' && contents.find((content) => content.name === name)?.notices) || [];
  return [
    localize(`reading.${event}`, { name: name ?? localize('reading.text') }),
    ...notices.map((notice) => noticeText(notice, localize)),
  ].join(' ');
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
  const isMeasured = stage !== 'cleaning' && fraction > 0;
  return html`<div class="card" part="progress">
    ${icon(Description)}
    <div>${label}<progress aria-label=${label} value=${isMeasured ? fraction : nothing}></progress></div>
    ${dismissButton('cancel', localize('reading.cancel', { name }), cancel, false)}
  </div>`;
}
