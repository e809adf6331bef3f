import type { Attachment } from './attachment.js';
import type { NamedReading } from './named-reading.js';

/** What a field holds. */
export interface FieldContent {
  readonly value: unknown;
  readonly attachments?: readonly Attachment[];
  readonly lastReading?: NamedReading;
}

/** Where reads end: a field of a form's record, or an element that stands alone. */
export interface ReadTarget {
  content(): FieldContent;
  /** Without content, only the list of missing files has changed. */
  receive(content?: FieldContent): void;
  /** The user has changed `page`. */
  noteEntry(): void;
  /** Holds a submit back until `done` has resolved. */
  wait(done: Promise<unknown>): void;
}

/** One file or page on its way into a field. */
export interface ReadTask {
  readonly name: string;
  readonly signal: AbortSignal;
  stage: 'reading' | 'cleaning' | 'transcribing';
  fraction: number;
  cancel(): void;
  onProgress(fraction: number): void;
  /** What the field holds now. It throws once the read is cancelled, and so does `keep`. */
  content(): FieldContent;
  keep(name: string, content: FieldContent): void;
}

/** Sound that goes nowhere until the user says so. */
export interface WaitingRecording {
  readonly name: string;
  readonly isFile: boolean;
  /** The last attempt to transcribe it. */
  readonly task: ReadTask | undefined;
  /** Turns its microphone off. */
  stop(): void;
}

export interface ReadFailure {
  readonly name: string;
  readonly error: unknown;
}

/** The last thing that happened, for screen readers. */
export interface Announcement {
  readonly event: 'reading' | 'read' | 'removed' | 'cancelled' | 'waiting' | 'listening';
  readonly name: string | undefined;
}

/** What the user has entered in a web reader, besides its text. */
export interface PageEntry {
  readonly address?: string;
  /** Each switch follows its prop until the user has set it. */
  readonly isOpen?: boolean;
  readonly cleans?: boolean;
  /** The address that the text came from. */
  readonly fetched?: string;
  /** The text of a reader that is switched off, for when it is switched on again. */
  readonly parked?: FieldContent;
}

/** The reads of one field. It outlasts the element that draws it, so a read ends in the record that it began in. */
export class ReadQueue {
  target!: ReadTarget;
  /** Tells the element that draws it now. */
  onChange: (() => void) | undefined;
  failures: readonly ReadFailure[] = [];
  announcement: Announcement | undefined;
  /** The files that a draft could not hold, and that are to be attached again. */
  missing: readonly string[] = [];
  /** The files that are here, but not in the draft. */
  unsaved: readonly string[] = [];
  page: PageEntry | undefined;
  recordings: readonly WaitingRecording[] = [];
  /** Whether a submit has been refused for the recordings. */
  #hasRefusedSubmit = false;
  /** Whether a read has failed or was cancelled. A submit clears it before it waits. */
  hasFallenShort = false;
  /** Resolves once the reads so far have ended. Never rejects. */
  idle: Promise<unknown> = Promise.resolve();
  readonly #running = new Map<ReadTask, AbortController>();

  get tasks(): ReadTask[] {
    return [...this.#running.keys()];
  }

  /** A prompt would lack the page that the user has named, or hold an earlier one. */
  get hasUnfetchedPage(): boolean {
    const { isOpen, address = '', fetched } = this.page ?? {};
    return Boolean(isOpen && address.trim()) && address.trim() !== fetched;
  }

  /** The text has been emptied. Its address goes too, or it would look as if that page were sent. */
  forgetPage(): void {
    const { isOpen, fetched } = this.page ?? {};
    if (!isOpen || fetched === undefined) return;
    this.page = { ...this.page, fetched: undefined, ...(!this.hasUnfetchedPage && { address: '' }) };
  }

  enterPage(change: PageEntry): void {
    this.page = { ...this.page, ...change };
    this.update();
    this.target.noteEntry();
  }

  /** The recordings that are not being transcribed. */
  get waiting(): WaitingRecording[] {
    return this.recordings.filter(({ task }) => !task || !this.#running.has(task));
  }

  /** Whether the field is to say that a recording is in the way. */
  get isRecordingDue(): boolean {
    return this.#hasRefusedSubmit && this.waiting.length > 0;
  }

  /** What a draft names in place of the files. */
  get absentNames(): string[] {
    return [...new Set([...this.missing, ...this.recordings.flatMap(({ name, isFile }) => (isFile ? name : []))])];
  }

  /** For a submit that has waited: the user has asked for a prompt with every file and recording in it. */
  refusesSubmit(): boolean {
    this.#hasRefusedSubmit = this.recordings.length > 0;
    return this.#hasRefusedSubmit || this.hasFallenShort;
  }

  hold(recording: WaitingRecording, event: 'waiting' | 'listening'): void {
    const { name } = recording;
    this.#hasRefusedSubmit = false;
    this.recordings = [...this.recordings, recording];
    this.update({ announcement: { event, name }, missing: this.missing.filter((other) => other !== name) });
    if (recording.isFile) this.target.receive();
  }

  release(recording: WaitingRecording): void {
    recording.stop();
    this.recordings = this.recordings.filter((other) => other !== recording);
    this.update();
  }

  update(change: Partial<Pick<ReadQueue, 'failures' | 'announcement' | 'missing' | 'unsaved'>> = {}): void {
    Object.assign(this, change);
    this.onChange?.();
  }

  /** One at a time, so that a hundred files do not start a hundred workers. */
  add(name: string, read: (task: ReadTask) => Promise<void>, stage: ReadTask['stage'] = 'reading'): ReadTask {
    const controller = new AbortController();
    const { signal } = controller;
    const task: ReadTask = {
      name,
      signal,
      stage,
      fraction: 0,
      cancel: () => {
        controller.abort();
        this.hasFallenShort ||= task.stage === 'reading';
        this.update({ announcement: { event: 'cancelled', name } });
      },
      onProgress: (fraction) => {
        task.fraction = fraction;
        this.update();
      },
      content: () => {
        signal.throwIfAborted();
        return this.target.content();
      },
      keep: (name, content) => {
        signal.throwIfAborted();
        this.update({ announcement: { event: 'read', name }, missing: this.missing.filter((other) => other !== name) });
        this.target.receive(content);
      },
    };
    const turn = this.idle;
    // A host's function may ignore the signal.
    const cancelled = new Promise((resolve) => signal.addEventListener('abort', resolve));
    const done = Promise.race([cancelled, turn.then(() => (signal.aborted ? undefined : read(task)))])
      .catch((error: unknown) => {
        if (signal.aborted) return;
        this.hasFallenShort = true;
        this.update({ failures: [...this.failures, { name, error }], announcement: undefined });
      })
      .finally(() => {
        this.#running.delete(task);
        this.update();
      });
    this.idle = turn.then(() => done);
    this.#running.set(task, controller);
    this.update({ announcement: { event: 'reading', name } });
    this.target.wait(done);
    return task;
  }

  /** Ends what is under way, and forgets what failed or is missing. */
  clear(): void {
    for (const controller of this.#running.values()) controller.abort();
    for (const recording of this.recordings) this.release(recording);
    this.hasFallenShort = false;
    this.update({ failures: [], announcement: undefined, missing: [] });
  }
}
