import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { messageOf } from '../../common/diagnostic.js';
import type { FailureCode, Notice, Problem } from '../../readers/reading.js';
import { Close, Description } from '../base/generated/glyphs.js';
import { icon } from '../base/icon.js';
import type { Word, WordParameters } from '../base/words.js';
import { WORDS as READER_WORDS } from './reader.words.js';
import { FAILURES, NOTICES, WORDS } from './reading.words.js';

type Say = (word: Word, parameters?: WordParameters) => string;

/** What a reader holds. Text that a script or a draft has set has no name. */
export interface Content {
  readonly name?: string;
  readonly text?: string;
  /** An image. */
  readonly url?: string;
  readonly notices?: readonly Notice[];
  /** Leaves out all but the notices and the way to remove it. */
  readonly isDiscreet?: boolean;
  readonly remove: () => void;
}

export interface Task {
  readonly name: string;
  stage: 'reading' | 'cleaning';
  fraction: number;
  readonly cancel: () => void;
}

export interface Failure {
  readonly name: string;
  readonly error: unknown;
}

/** The last thing that happened, for screen readers. */
export interface News {
  readonly event: 'reading' | 'read' | 'removed' | 'cancelled';
  readonly name: string | undefined;
}

export interface ReaderState {
  readonly contents: readonly Content[];
  readonly tasks: readonly Task[];
  readonly failures: readonly Failure[];
  /** Names in the value that have no file behind them. */
  readonly missing: readonly string[];
  readonly disabled: boolean;
}

const PREVIEW_LENGTH = 10_000;
const EXCERPT_LENGTH = 200;

export function renderState({ contents, tasks, failures, missing, disabled }: ReaderState, say: Say): TemplateResult {
  const notAttached = missing.length ? say(WORDS.notAttached, { name: missing.join(', ') }) : '';
  return html`${failures.map((failure) => html`<div class="failure" part="error" role="alert">${failureText(failure, say)}</div>`)}
  ${repeat(
    contents,
    ({ name }) => name,
    (content) => renderContent(content, disabled, say),
  )}
  ${repeat(
    tasks,
    (task) => task,
    (task) => renderTask(task, say),
  )}
  ${notAttached ? renderNotice(notAttached) : nothing}`;
}

export function newsText({ event, name }: News, contents: readonly Content[], say: Say): string {
  const notices = (event === 'read' && contents.find((content) => content.name === name)?.notices) || [];
  return [
    say(WORDS[event], { name: name ?? say(WORDS.text) }),
    ...notices.map((notice) => noticeText(notice, say)),
  ].join(' ');
}

function failureText({ name, error }: Failure, say: Say): string {
  const { code, detail = '' } = (error ?? {}) as Partial<Problem<FailureCode>>;
  if (code === 'reader-missing') return say(READER_WORDS.notLoaded, { name });
  const word = code && FAILURES[code];
  return word ? say(word, { name, detail }) : say(FAILURES.host, { name, detail: messageOf(error) });
}

function noticeText({ code, detail = '' }: Notice, say: Say): string {
  // A draft may hold a code that this release does not know.
  return Object.hasOwn(NOTICES, code) ? say(NOTICES[code], { detail }) : detail;
}

function renderNotice(text: string): TemplateResult {
  return html`<div class="notice" part="notice">${text}</div>`;
}

function renderContent(content: Content, disabled: boolean, say: Say): TemplateResult {
  const { name = say(WORDS.text), text = '', url, remove } = content;
  const notices = content.notices?.map((notice) => renderNotice(noticeText(notice, say)));
  if (content.isDiscreet) {
    const label = say(WORDS.remove, { name: say(WORDS.text) });
    return html`${notices}<button type="button" class="dismiss" part="remove" ?disabled=${disabled} @click=${remove}>
        ${icon(Close)}${label}
      </button>`;
  }
  const length = say(text.length === 1 ? WORDS.character : WORDS.characters, { count: text.length });
  return html`<div class="card" part="content">
    ${url ? html`<img src=${url} alt="" />` : icon(Description)}
    <div>
      <div class="name"><bdi>${name}</bdi></div>
      ${url ? say(WORDS.image) : length}
    </div>
    ${dismissButton('remove', say(WORDS.remove, { name }), remove, disabled)}
    ${notices}${url ? nothing : renderPreview(name, text, say)}
  </div>`;
}

function renderPreview(name: string, text: string, say: Say): TemplateResult {
  const start = (length: number): string => text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
  return html`<details part="preview">
    <summary>
      <span>${say(WORDS.preview)}</span> <span class="excerpt" aria-hidden="true">${start(EXCERPT_LENGTH)}</span>
    </summary>
    <pre tabindex="0" role="group" aria-label=${say(WORDS.previewOf, { name })}>${start(PREVIEW_LENGTH)}</pre>
    ${text.length > PREVIEW_LENGTH ? say(WORDS.previewEnd, { count: PREVIEW_LENGTH }) : nothing}
  </details>`;
}

function renderTask({ name, stage, fraction, cancel }: Task, say: Say): TemplateResult {
  const label = say(WORDS[stage], { name });
  const isMeasured = stage === 'reading' && fraction > 0;
  return html`<div class="card" part="progress">
    ${icon(Description)}
    <div>${label}<progress aria-label=${label} value=${isMeasured ? fraction : nothing}></progress></div>
    ${dismissButton('cancel', say(WORDS.cancel, { name }), cancel, false)}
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
