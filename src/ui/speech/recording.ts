import type { ReadQueue, ReadTask, WaitingRecording } from '../../common/read-queue.js';
import { clockTime } from '../../media/speech/clock-time.js';
import type { Microphone } from '../../media/speech/microphone.js';
import type { PreparedSound } from '../../media/speech/prepare-sound.js';
import { ReadFailure, type Notice, type Reading } from '../../readers/reading.js';
import { WordedError } from '../reader/card-parts.js';
import type { SpeechContext } from './speech-context.js';

export async function checkPolicy(speech: SpeechContext): Promise<void> {
  const block = await speech.findBlock();
  if (block) throw new WordedError(block === 'terms' ? 'terms.open' : `policy.${block}`);
}

export async function prepare(file: Blob, task: ReadTask): Promise<PreparedSound> {
  const { prepareSound } = await import('../../media/speech/prepare-sound.js').catch((cause) => {
    throw new ReadFailure('reader-missing', undefined, { cause });
  });
  return prepareSound(file, task);
}

type Source = { readonly sound: PreparedSound } | { readonly microphone: Microphone };
export type Keep = (reading: Reading, task: ReadTask) => void;

/** Sound that waits in a field's queue until the user has it transcribed, with the parts that are finished. */
export class Recording implements WaitingRecording {
  readonly microphone: Microphone | undefined;
  sound: PreparedSound | undefined;
  task: ReadTask | undefined;
  /** Why the last attempt failed. */
  error: unknown;
  readonly #texts: string[] = [];

  constructor(
    readonly name: string,
    source: Source,
    private readonly reads: ReadQueue,
    private readonly keep: Keep,
  ) {
    if ('sound' in source) this.sound = source.sound;
    else this.microphone = source.microphone;
  }

  get isFile(): boolean {
    return !this.microphone;
  }

  /** Where the finished text ends, if there is some and more is to come. */
  get finishedUpTo(): string | undefined {
    const next = this.#texts.some(Boolean) ? this.sound?.parts[this.#texts.length] : undefined;
    return next && clockTime(next.start);
  }

  stop(): void {
    this.microphone?.stop();
  }

  /** Goes on after the last finished part. */
  transcribe(speech: SpeechContext | undefined, language: string): void {
    this.#run(async (task) => {
      const { signal } = task;
      if (!speech?.transcriber) throw new ReadFailure('sound');
      const { parts } = (this.sound ??= await prepare(await this.microphone!.sound, task));
      for (const { wav } of parts.slice(this.#texts.length)) {
        task.onProgress(this.#texts.length / parts.length);
        await checkPolicy(speech);
        signal.throwIfAborted();
        const text: unknown = await speech.transcriber(wav, { language, signal });
        // After Cancel, the next attempt may have begun with this part.
        signal.throwIfAborted();
        if (typeof text !== 'string') throw new TypeError('The transcriber gave no text.');
        this.#texts.push(tidy(text));
      }
      this.#finish(task);
    });
  }

  discard(): void {
    this.reads.release(this);
    this.reads.update({ announcement: { event: 'removed', name: this.name } });
    if (this.isFile) this.reads.target.receive();
  }

  useFinished(): void {
    this.#run(async (task) => this.#finish(task));
  }

  #run(work: (task: ReadTask) => Promise<void>): void {
    if (!this.reads.waiting.includes(this)) return;
    this.stop();
    this.error = undefined;
    const attempt = async (task: ReadTask): Promise<void> => {
      try {
        await work(task);
      } catch (error) {
        if (task.signal.aborted) return;
        // Trying again helps with all but silence.
        if (!(error instanceof ReadFailure && error.code === 'no-speech'))
          return void (this.error = error || new Error());
        this.discard();
        throw error;
      }
    };
    this.task = this.reads.add(this.name, attempt, 'transcribing');
  }

  #finish(task: ReadTask): void {
    const texts = this.#texts.filter(Boolean);
    if (texts.length === 0) throw new ReadFailure('no-speech');
    const { finishedUpTo } = this;
    const notices: Notice[] = [...this.sound!.notices];
    if (finishedUpTo) notices.push({ code: 'transcribed-up-to', detail: finishedUpTo });
    const end = finishedUpTo ?? notices.find(({ code }) => code === 'cut-off')?.detail;
    if (end) texts.push(`[The recording after ${end} was not transcribed.]`);
    this.reads.release(this);
    this.keep({ text: texts.join('\n\n'), notices }, task);
  }
}

/** whisper.cpp puts each segment on a line of its own, and has a word for noise. */
const tidy = (text: string): string => text.replaceAll('[BLANK_AUDIO]', '').replaceAll('\n ', ' ').trim();
