import { html, nothing, type TemplateResult } from 'lit';
import { messageOf } from '../../common/diagnostic.js';
import { clockTime } from '../../media/speech/clock-time.js';
import { ReadFailure } from '../../readers/reading.js';
import { GraphicEq, Mic } from '../generated/glyphs.js';
import { icon } from '../icon.js';
import { isMessageId, type Localize } from '../localize.js';
import { dismissButton, failureText, noticeText, renderNotice, WordedError } from '../reader/card-parts.js';
import type { Recording } from './recording.js';
import type { SpeechContext } from './speech-context.js';

export interface RecordingState {
  readonly speech: SpeechContext | undefined;
  readonly language: string;
  readonly disabled: boolean;
}

/** Says where the sound will go, and asks. It can be removed also from a disabled field, since it blocks a submit. */
export function renderRecording(recording: Recording, state: RecordingState, localize: Localize): TemplateResult {
  const { name, microphone, sound, error, finishedUpTo } = recording;
  const { speech, language, disabled } = state;
  const isOn = microphone?.isOn;
  const destination = speech?.providerName
    ? localize('speech.goesTo', { name: speech.providerName })
    : localize('speech.goesToSite');
  const button = (part: string, variant: string, text: string, action: () => void): TemplateResult =>
    html`<assistant-button
      part=${part}
      color="Primary"
      size="Small"
      variant=${variant}
      .text=${text}
      .disabled=${disabled}
      @click=${action}
    ></assistant-button>`;
  return html`<div class="card ${isOn ? 'listening' : ''}" part="recording" role="group" aria-label=${name}>
    ${icon(microphone ? Mic : GraphicEq)}
    <div>
      <div class="name">
        <bdi>${isOn ? localize('speech.listening') : name}</bdi> ·
        <time>${clockTime((microphone ?? sound)!.seconds)}</time>
      </div>
      ${speech?.transcriber ? destination : nothing}
    </div>
    ${dismissButton('remove', localize('reading.remove', { name }), () => recording.discard(), false)}
    ${sound?.notices.map((notice) => renderNotice(noticeText(notice, localize)))}
    ${error ? html`<div class="failure" part="error" role="alert">${errorText(recording, localize)}</div>` : nothing}
    ${finishedUpTo ? renderNotice(localize('speech.finishedUpTo', { time: finishedUpTo })) : nothing}
    <div class="choices">
      ${button('transcribe', 'Filled', localize('speech.transcribe'), () => recording.transcribe(speech, language))}
      ${finishedUpTo ? button('use-finished', 'Text', localize('speech.useFinished'), () => recording.useFinished()) : nothing}
    </div>
  </div>`;
}

function errorText({ name, error }: Recording, localize: Localize): string {
  if (error instanceof ReadFailure || error instanceof WordedError) return failureText({ name, error }, localize);
  // A gateway fails as it does for an answer.
  const { code, facts } = error as { code?: string; facts?: { detail?: string } };
  const id = `answer.${code}`;
  const cause =
    facts && isMessageId(id) ? `${code === 'failed' ? '' : localize(id)} ${facts.detail ?? ''}` : messageOf(error);
  return `${localize('speech.failed')} ${cause}`;
}
