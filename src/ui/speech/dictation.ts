import { css, html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import type { ReadQueue, ReadTask } from '../../common/read-queue.js';
import { Microphone } from '../../media/speech/microphone.js';
import { Mic } from '../generated/glyphs.js';
import { icon } from '../icon.js';
import type { Localize } from '../localize.js';
import { WordedError } from '../reader/card-parts.js';
import { announcementText, renderFailures, renderPending } from '../reader/reading-view.js';
import { readingStyles } from '../reader/reading.styles.js';
import { checkPolicy, Recording } from './recording.js';
import type { SpeechContext } from './speech-context.js';
import { color } from '../theme.js';

export const styles = css`
  ${readingStyles}

  .side > .dismiss {
    margin: -8px;
  }

  #adornment + .dismiss {
    margin-inline-start: 0;
  }

  .side > .dismiss.on {
    color: ${color('error')};
  }

  .dictation {
    position: relative;
    overflow-wrap: anywhere;
  }

  .dictation > div {
    margin-top: 8px;
  }

  @media print {
    .side > .dismiss,
    .dictation {
      display: none;
    }
  }
`;

/** The text area, as it is now. */
export interface DictationField {
  readonly element: ReactiveElement;
  readonly speech: SpeechContext;
  readonly reads: ReadQueue;
  readonly localize: Localize;
  readonly language: string;
  isEditable(): boolean;
  /** Makes a change of the text one step that can be undone. */
  noteStep(before: string, after: string): void;
}

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\uff00-\uff60]/u;

/** The queues whose microphone is being asked for. */
const opening = new WeakSet<ReadQueue>();

const controlOf = ({ element }: DictationField): HTMLTextAreaElement | null =>
  element.renderRoot.querySelector('textarea');

/** A page on plain HTTP gets no microphone. */
export function renderButton(field: DictationField): TemplateResult | undefined {
  const [recording] = field.reads.recordings as Recording[];
  if (!field.speech.transcriber || !navigator.mediaDevices || !field.isEditable()) return undefined;
  const label = field.localize('speech.dictate');
  const isOn = Boolean(recording?.microphone!.isOn);
  return html`<button
    type="button"
    class="dismiss ${isOn ? 'on' : ''}"
    part="dictate"
    aria-label=${label}
    title=${label}
    aria-pressed=${isOn}
    ?disabled=${Boolean(recording) && !isOn}
    @click=${() => (recording ? recording.stop() : start(field))}
  >
    ${icon(Mic)}
  </button>`;
}

export function renderDictation(field: DictationField): TemplateResult {
  const { element, reads, speech, language, localize } = field;
  const focused = element.shadowRoot!.activeElement;
  // The focus must not go with a button that disappears.
  if (focused?.localName !== 'textarea' && focused) {
    queueMicrotask(() => focused.matches(':focus-within:not(:disabled)') || controlOf(field)?.focus());
  }
  const { announcement } = reads;
  return html`<div class="dictation">
    ${renderFailures(reads, localize)}
    ${renderPending({ reads, speech, language, disabled: !field.isEditable() }, localize)}
    <span class="visually-hidden" role="status"
      >${announcement ? announcementText(announcement, [], localize) : nothing}</span
    >
  </div>`;
}

async function start(field: DictationField): Promise<void> {
  const { element, reads, localize } = field;
  if (opening.has(reads)) return;
  opening.add(reads);
  const name = localize('speech.dictation');
  const isInUse = (): boolean => element.getClientRects().length > 0 && field.isEditable();
  reads.update({ failures: [], announcement: undefined });
  try {
    await checkPolicy(field.speech);
    const microphone: Microphone = await Microphone.open(() => {
      // Nobody is recorded by a field that they cannot see. What they have said so far waits.
      if (microphone.isOn && !isInUse()) microphone.stop();
      reads.update();
    });
    if (!isInUse()) return microphone.stop();
    reads.hold(new Recording(name, { microphone }, reads, ({ text }, task) => insert(field, text, task)), 'listening');
  } catch (error) {
    reads.update({ failures: [{ name, error: error instanceof DOMException ? microphoneFailure(error) : error }] });
  } finally {
    opening.delete(reads);
  }
}

const microphoneFailure = ({ name }: DOMException): Error =>
  new WordedError(name === 'NotAllowedError' ? 'speech.microphoneRefused' : 'speech.noMicrophone');

/** At the caret. If the element has gone meanwhile, or shows only a part, at the end. */
function insert(field: DictationField, text: string, task: ReadTask): void {
  const before = String(task.content().value ?? '');
  const shown = before.replace(/\r\n?/g, '\n');
  const control = controlOf(field);
  const hasCaret = control?.isConnected && control.value === shown;
  const head = hasCaret ? shown.slice(0, control.selectionStart) : shown;
  const tail = hasCaret ? shown.slice(control.selectionEnd) : '';
  const spaced = (left: string, right: string): string =>
    /^[^\s\p{Ps}\p{Pi}][\p{L}\p{N}]$/u.test(left + right) && !UNSPACED.test(left + right) ? ' ' : '';
  const upToCaret = head + spaced(head.slice(-1), text.slice(0, 1)) + text;
  const value = upToCaret + spaced(text.slice(-1), tail.slice(0, 1)) + tail;
  field.noteStep(before, value);
  task.keep(task.name, { value });
  void field.element.updateComplete.then(() => control?.setSelectionRange(upToCaret.length, upToCaret.length));
}
