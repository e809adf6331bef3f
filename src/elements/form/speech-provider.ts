import { ContextProvider } from '@lit/context';
import type { ReactiveElement } from 'lit';
import type { Transcription } from '../../common/transcriber.js';
import { speechContext, type SpeechContext } from '../../ui/speech/speech-context.js';

/** Gives the function that offers a form's transcriber to its fields. They draw again only if it is another. */
export function provideSpeech(
  form: ReactiveElement,
  methods: Omit<SpeechContext, keyof Transcription>,
): (transcription: Transcription | undefined) => void {
  const provider = new ContextProvider(form, { context: speechContext });
  return (transcription) => {
    if (transcription?.transcriber !== provider.value?.transcriber) provider.setValue({ ...methods, ...transcription });
  };
}
