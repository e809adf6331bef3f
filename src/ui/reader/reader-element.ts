import { ContextConsumer } from '@lit/context';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { ReadQueue, type FieldContent, type ReadTask } from '../../common/read-queue.js';
import type { DocumentReader } from '../../readers/host-reader.js';
import type { ReadOptions } from '../../readers/read-file.js';
import { baseStyles } from '../base.styles.js';
import { fieldBoxStyles, fieldNotes, shownLabel } from '../field-box.js';
import { FieldElement } from '../field-element.js';
import { longText } from '../long-text.js';
import type { SpeechContext } from '../speech/speech-context.js';
import { addStyles } from '../portable-styles.js';
import { trackWork } from '../work.js';
import type * as OnDemand from './on-demand.js';
import { readerContext, type ReaderContext } from './reader-context.js';
import { readerStyles } from './reader.styles.js';
import type { Content } from './reading-view.js';

export type Tools = typeof OnDemand;

/** It must reach the field through `task` alone: by the time that it ends, another element may draw that field, or none. */
export type Read = (tools: Tools, options: ReadOptions, task: ReadTask) => Promise<void>;

/** A field whose value is read from files or pages: it shows progress, failures and what it holds. */
export abstract class ReaderElement<Value extends string | readonly string[]> extends FieldElement<Value> {
  static override styles = [baseStyles, fieldBoxStyles, readerStyles];

  /** The host's own readers, which are asked before the built-in ones. */
  @property({ attribute: false }) readers: readonly DocumentReader[] | undefined;

  /** A folder with files for text recognition. In a form, the form's is the default. */
  @property({ attribute: 'ocr-data' }) ocrData = '';

  @state() private tools: typeof OnDemand | undefined;

  #loading: Promise<typeof OnDemand> | undefined;
  readonly #context = new ContextConsumer(this, { context: readerContext, subscribe: true });
  readonly #ownReads = Object.assign(new ReadQueue(), {
    target: {
      content: (): FieldContent => this,
      receive: (content?: FieldContent): void => content && this.receive(content),
      noteEntry: (): void => {},
      wait: (done: Promise<unknown>): void => void trackWork(this, 'value', done),
    },
  });

  /** @internal In a form they belong to its record, and else to the element. */
  protected reads: ReadQueue = this.#ownReads;

  /** @internal What the form around it offers. */
  protected get offered(): Partial<ReaderContext> {
    return this.#context.value ?? {};
  }

  /** @internal Only files are transcribed. */
  protected get speech(): SpeechContext | undefined {
    return undefined;
  }

  /** @internal */
  protected override get validationError(): string {
    return this.reads.isRecordingDue ? this.localize('speech.waiting') : '';
  }

  /** @internal */
  protected abstract get contents(): readonly Content[];

  /** @internal */
  protected abstract renderControls(): TemplateResult;

  /** @internal */
  protected get missing(): readonly string[] {
    return this.reads.missing;
  }

  /** @internal */
  protected get caption(): string {
    return this.label;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.reads = this.offered.readsOf?.(this) ?? this.#ownReads;
    this.reads.onChange = () => this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only moved goes on reading.
    queueMicrotask(() => this.isConnected || this.#ownReads.clear());
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    this.reads.clear();
  }

  /** @internal Takes what a read of its own has brought. */
  protected receive({ value, ...details }: FieldContent): void {
    Object.assign(this, details);
    this.edit(value as Value);
    this.commit();
  }

  /** @internal */
  protected read(name: string, read: Read): void {
    const options = { readers: this.readers ?? this.offered.readers, language: this.locale };
    const ocrData = this.ocrData || this.offered.ocrData;
    const loading = this.#load();
    this.reads.add(name, async (task) => {
      const { signal, onProgress } = task;
      const tools = await loading;
      signal.throwIfAborted();
      await tools.withRecogniser({ signal, language: options.language, ocrData }, (recognise) =>
        read(tools, { ...options, signal, onProgress, recognise }, task),
      );
    });
  }

  /** @internal */
  protected removeContent(name: string | undefined, value: Value): void {
    this.reads.update({ failures: [], announcement: { event: 'removed', name } });
    this.edit(value);
    this.commit();
  }

  /** @internal The user does without the files that are to be attached again. */
  protected dismissMissing(): void {
    this.reads.update({ missing: [] });
    this.reads.target.receive();
  }

  protected override update(changed: PropertyValues): void {
    const focused = this.shadowRoot?.activeElement;
    super.update(changed);
    if (focused?.isConnected === false) this.renderRoot.querySelector<HTMLElement>('[part=control]')?.focus();
    const hasState = [this.contents, this.missing, this.reads.tasks, this.reads.recordings].some(
      ({ length }) => length > 0,
    );
    if (!this.#loading && hasState) void trackWork(this, 'render', this.#load());
  }

  protected override render(): TemplateResult {
    const { tools, contents, missing, caption, reads, speech, effectivelyDisabled: disabled } = this;
    const { failures, announcement } = reads;
    const isReplacing = typeof this.value === 'string';
    const dismissMissing = (): void => this.dismissMissing();
    const localize = this.localize.bind(this);
    const state = tools
      ? tools.renderState(
          { contents, reads, missing, disabled, dismissMissing, isReplacing, speech, language: this.locale },
          localize,
        )
      : fieldNotes({ error: failures.map(({ name }) => localize('reader.notLoaded', { name })).join(' ') });
    // Without a caption, the mark would have nothing to stand by.
    const heading = caption
      ? longText(shownLabel(caption, this.required))
      : this.required && html`<small>${shownLabel(localize('field.isRequired'), true)}</small>`;
    return html`<div
        class="reader"
        role="group"
        aria-label=${caption || this.accessibleName}
        aria-describedby=${this.visibleError ? 'notes' : nothing}
        aria-description=${this.required ? localize('field.isRequired') : nothing}
      >
        ${heading ? html`<div class="heading" part="heading">${heading}</div>` : nothing}${this.renderControls()}${state}
        <span class="visually-hidden" role="status"
          >${announcement && tools?.announcementText(announcement, contents, localize)}</span
        >
      </div>
      ${fieldNotes({ error: this.visibleError })}`;
  }

  #load(): Promise<typeof OnDemand> {
    this.#loading ??= import('./on-demand.js').then((tools) => {
      addStyles(this.shadowRoot!, tools.readingStyles);
      return (this.tools = tools);
    });
    this.#loading.catch(() => (this.#loading = undefined));
    return this.#loading;
  }
}
