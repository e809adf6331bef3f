import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { DocumentReader } from '../../readers/host-reader.js';
import type { ReadOptions } from '../../readers/read-file.js';
import { baseStyles } from '../base.styles.js';
import { fieldBoxStyles, fieldNotes, shownLabel } from '../field-box.js';
import { FieldElement } from '../field-element.js';
import { longText } from '../long-text.js';
import { trackWork } from '../work.js';
import type * as OnDemand from './on-demand.js';
import { readerStyles } from './reader.styles.js';
import type { Content, Failure, News, Task } from './reading-view.js';

/** Reads something. It calls `keep` with the change to make, which is dropped if the user has cancelled meanwhile. */
type Work = (
  tools: typeof OnDemand,
  options: ReadOptions,
  keep: (name: string, change: () => void) => void,
  task: Task,
) => Promise<void>;

/** A field whose value is read from files or pages: it shows progress, failures and what it holds. */
export abstract class ReaderElement<Value extends string | readonly string[]> extends FieldElement<Value> {
  static override styles = [baseStyles, fieldBoxStyles, readerStyles];

  /** The host's own readers, which are asked before the built-in ones. */
  @property({ attribute: false }) readers: readonly DocumentReader[] | undefined;

  /** @internal */
  @state() protected failures: readonly Failure[] = [];
  @state() private tasks: readonly Task[] = [];
  @state() private news: News | undefined;
  @state() private tools: typeof OnDemand | undefined;

  #loading: Promise<typeof OnDemand> | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** @internal */
  protected abstract get contents(): readonly Content[];

  /** @internal */
  protected abstract renderControls(): TemplateResult;

  /** @internal */
  protected get missing(): readonly string[] {
    return [];
  }

  /** @internal */
  protected get caption(): string {
    return this.label;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // An element that is only moved goes on reading.
    queueMicrotask(() => this.isConnected || this.startAfresh());
  }

  /** @internal */
  override formResetCallback(): void {
    super.formResetCallback();
    this.startAfresh();
  }

  /** @internal Ends what is under way, and forgets what failed. */
  protected startAfresh(): void {
    for (const task of this.tasks) task.cancel();
    this.failures = [];
    this.news = undefined;
  }

  /** @internal One at a time, so that a hundred files do not start a hundred workers. */
  protected read(name: string, work: Work): void {
    const controller = new AbortController();
    const { signal } = controller;
    const cancel = (): void => {
      controller.abort();
      this.news = { event: 'cancelled', name };
    };
    const task: Task = { name, stage: 'reading', fraction: 0, cancel };
    const onProgress = (fraction: number): void => {
      task.fraction = fraction;
      this.requestUpdate();
    };
    const keep = (keptAs: string, change: () => void): void => {
      signal.throwIfAborted();
      change();
      this.news = { event: 'read', name: keptAs };
      this.commit();
    };
    const turn = this.#queue;
    const run = async (): Promise<void> => {
      const tools = await this.#load();
      await turn;
      signal.throwIfAborted();
      await work(tools, { signal, onProgress, readers: this.readers, language: this.locale }, keep, task);
    };
    // A host's function may ignore the signal.
    const cancelled = new Promise((resolve) => signal.addEventListener('abort', resolve));
    const done = Promise.race([cancelled, run()])
      .catch((error: unknown) => {
        if (signal.aborted) return;
        this.failures = [...this.failures, { name, error }];
        this.news = undefined;
      })
      .finally(() => (this.tasks = this.tasks.filter((other) => other !== task)));
    this.#queue = turn.then(() => done);
    this.tasks = [...this.tasks, task];
    this.news = { event: 'reading', name };
    void trackWork(this, 'value', done);
  }

  /** @internal */
  protected removeContent(name: string | undefined, value: Value): void {
    this.failures = [];
    this.news = { event: 'removed', name };
    this.edit(value);
    this.commit();
  }

  protected override update(changed: PropertyValues): void {
    const focused = this.shadowRoot?.activeElement;
    super.update(changed);
    if (focused?.isConnected === false) this.renderRoot.querySelector<HTMLElement>('[part=control]')?.focus();
    if (!this.#loading && this.contents.length + this.missing.length) void trackWork(this, 'render', this.#load());
  }

  protected override render(): TemplateResult {
    const { tools, contents, tasks, failures, missing, news, caption } = this;
    const localize = this.localize.bind(this);
    const state = tools
      ? tools.renderState({ contents, tasks, failures, missing, disabled: this.effectivelyDisabled }, localize)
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
        <span class="visually-hidden" role="status">${news && tools?.newsText(news, contents, localize)}</span>
      </div>
      ${fieldNotes({ error: this.visibleError })}`;
  }

  #load(): Promise<typeof OnDemand> {
    this.#loading ??= import('./on-demand.js').then((tools) => {
      this.shadowRoot?.adoptedStyleSheets.push(tools.readingStyles.styleSheet!);
      return (this.tools = tools);
    });
    this.#loading.catch(() => (this.#loading = undefined));
    return this.#loading;
  }
}
