import { createContext } from '@lit/context';
import type { Transcription } from '../../common/transcriber.js';
import type { PolicyBlock } from '../form-context.js';
import type { ReaderContext } from '../reader/reader-context.js';

/** What a form offers once it has had a transcriber. A recording may still wait after that has gone. */
export interface SpeechContext extends Partial<Transcription>, Pick<ReaderContext, 'readsOf'> {
  /** What the policy has against a request now. */
  findBlock(): Promise<PolicyBlock | undefined>;
}

export const speechContext = createContext<SpeechContext | undefined>(Symbol.for('assistant-form.speech'));
