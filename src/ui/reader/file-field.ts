import { ContextConsumer } from '@lit/context';
import { html, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import type { ReadTask } from '../../common/read-queue.js';
import type { Reading } from '../../readers/reading.js';
import { selfAndAncestors } from '../ancestors.js';
import type { FieldRules } from '../field-element.js';
import { speechContext, type SpeechContext } from '../speech/speech-context.js';
import { ReaderElement, type Read, type Tools } from './reader-element.js';

/** A reader that gets its files from the picker, by a drop, or by pasting while it has the focus. */
export abstract class FileField<Value extends string | readonly string[]> extends ReaderElement<Value> {
  @state() private isDraggedOver = false;

  #connection: AbortController | undefined;
  readonly #speech = new ContextConsumer(this, { context: speechContext, subscribe: true });

  /** @internal Gets at least one file. */
  protected abstract take(files: File[]): void;

  /** @internal */
  protected override get rules(): FieldRules {
    return { missing: 'field.requiredFile' };
  }

  /** @internal */
  protected override get speech(): SpeechContext | undefined {
    return this.#speech.value;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    this.catchDrops(this, () => true);
    // Firefox sends it to the page, not to a focused button.
    const paste = (event: ClipboardEvent): unknown =>
      this.matches(':focus-within') && this.#receive(event, event.clipboardData);
    this.ownerDocument.addEventListener('paste', paste, { signal: this.#connection.signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  /** @internal Whether no other field of its `<assistant-form>` could take a file now. */
  protected get isOnlyFileField(): boolean {
    const fields = (this.getRootNode() as ParentNode).querySelectorAll('[data-field]');
    return ![...fields].some((field) => field !== this && field instanceof FileField && field.#isInReach);
  }

  /** A closed section opens to show where a file went. Another step cannot, as that would skip this one's checks. */
  get #isInReach(): boolean {
    return !this.effectivelyDisabled && !this.closest('afly-step:not([current])');
  }

  /** @internal Reads a file. Audio or video that no reader takes waits for the user, and `keep` gets its text. */
  protected readOrHold(
    file: File,
    read: Read,
    keep: (transcript: Reading, task: ReadTask, tools: Tools) => void,
  ): void {
    const { reads } = this;
    this.read(file.name, (tools, options, task) =>
      read(tools, options, task).catch((error: unknown) =>
        tools.holdIfSound(file, error, {
          reads,
          task,
          canTranscribe: Boolean(this.speech?.transcriber),
          keep: (transcript, task) => keep(transcript, task, tools),
        }),
      ),
    );
  }

  /** @internal Takes the files that are dropped on `area`, unless something within it has taken them. */
  protected catchDrops(area: HTMLElement, isWanted: () => boolean): void {
    const options = { signal: this.#connection?.signal };
    const onDrag = (event: DragEvent): void => {
      const isFree = !event.defaultPrevented && event.dataTransfer?.types.includes('Files');
      // On its way up from the element, the event has been dealt with.
      if (area !== this && event.composedPath().includes(this)) return;
      const takes = Boolean(isFree && this.#isInReach && isWanted());
      this.isDraggedOver = takes && event.type === 'dragover';
      if (this.isDraggedOver) event.preventDefault();
      else if (takes && event.type === 'drop') this.#receive(event, event.dataTransfer);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) area.addEventListener(type, onDrag, options);
  }

  /** @internal */
  protected renderZone(multiple: boolean, isSmall = false): TemplateResult {
    return html`<div class="row zone ${isSmall ? 'small' : ''} ${this.isDraggedOver ? 'over' : ''}" part="drop-zone">
      <assistant-button
        part="control"
        .text=${this.localize(multiple ? 'reader.chooseFiles' : 'reader.chooseFile')}
        .size=${isSmall ? 'Small' : 'Medium'}
        .disabled=${this.effectivelyDisabled}
        @click=${() => this.renderRoot.querySelector('input')?.click()}
      ></assistant-button>
      ${isSmall ? nothing : this.localize(multiple ? 'reader.dropFiles' : 'reader.dropFile')}
      <input type="file" hidden ?multiple=${multiple} ?disabled=${this.effectivelyDisabled} @change=${this.#onPick} />
    </div>`;
  }

  #onPick(event: Event): void {
    const input = event.target as HTMLInputElement;
    this.#receive(event, input);
    // Or choosing the same file again, after mending it, would do nothing.
    input.value = '';
  }

  #receive(event: Event, source: { files: FileList | null } | null): void {
    if (this.effectivelyDisabled || !source?.files?.length) return;
    event.preventDefault();
    // After a drop elsewhere on the form, the user has to see where the files went.
    for (const ancestor of selfAndAncestors(this)) (ancestor as { reveal?(): void }).reveal?.();
    requestAnimationFrame(() => this.scrollIntoView({ block: 'nearest' }));
    this.take([...source.files]);
  }
}
