import type { TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { Attachment, NotedAttachment } from '../../common/attachment.js';
import type { FieldContent, ReadTask } from '../../common/read-queue.js';
import { FILE_ATTACHMENTS } from '../../manifest/components/readers.js';
import { selfAndAncestors } from '../../ui/ancestors.js';
import { FileField } from '../../ui/reader/file-field.js';
import type { Tools } from '../../ui/reader/reader-element.js';
import type { Content } from '../../ui/reader/reading-view.js';

/** What a browser's history is asked to hold. Of larger files it keeps the names, which then show as missing. */
const MAX_RESTORED_CHARACTERS = 2_000_000;

/**
 * @tag assistant-file-attachments
 * @csspart heading - The heading.
 * @csspart drop-zone - The area with the button.
 * @csspart control - The button that opens the file picker.
 * @csspart content - The card of each file.
 * @csspart preview - The start of a document's text.
 * @csspart remove - The button that removes a file.
 * @csspart progress - The card of a file that is being read.
 * @csspart cancel - The button that ends the reading.
 * @csspart recording - The card of sound that waits to be transcribed.
 * @csspart transcribe - The button that sends it.
 * @csspart use-finished - The button that takes the finished text after a failure, and does without the rest.
 * @csspart notice - What is missing from a document.
 * @csspart dismiss - The button that takes away the names of files that are to be attached again.
 * @csspart error - Why a file could not be read.
 */
export class AssistantFileAttachments extends FileField<readonly string[]> {
  @property() heading = FILE_ATTACHMENTS.defaults.Heading;

  @property({ type: Boolean, attribute: 'catch-all-documents' }) catchAllDocuments =
    FILE_ATTACHMENTS.defaults.CatchAllDocuments;

  @property({ type: Boolean, attribute: 'use-small-form' }) useSmallForm = FILE_ATTACHMENTS.defaults.UseSmallForm;

  @state() private unknownNames: readonly string[] = [];

  #attachments: readonly NotedAttachment[] = [];
  #names: readonly string[] = [];

  /** The files' names. Setting it can only remove files. */
  get value(): readonly string[] {
    return this.#names;
  }

  @property({ attribute: false })
  set value(value: readonly string[]) {
    const names = [value ?? []].flat().filter(Boolean);
    this.unknownNames = names.filter((name) => !this.#names.includes(name));
    const kept = this.#attachments.filter(({ name }) => names.includes(name));
    if (kept.length < this.#attachments.length) this.attachments = kept;
  }

  /** The documents' texts and the images, sorted by name. */
  get attachments(): readonly Attachment[] {
    return this.#attachments;
  }

  @property({ attribute: false })
  set attachments(attachments: readonly Attachment[]) {
    const before = this.#names;
    this.#attachments = [...(attachments ?? [])].sort((a, b) => (a.name < b.name ? -1 : 1));
    this.#names = this.#attachments.map(({ name }) => name);
    this.requestUpdate('value', before);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const form = [...selfAndAncestors(this)].find((element) => element.matches('assistant-form, form'));
    if (form) this.catchDrops(form as HTMLElement, () => this.catchAllDocuments !== false);
  }

  /** @internal */
  protected override get caption(): string {
    return this.heading || this.label;
  }

  /** @internal */
  protected override get restorableState(): object {
    const state = { attachments: this.#attachments };
    return JSON.stringify(state).length > MAX_RESTORED_CHARACTERS ? super.restorableState : state;
  }

  /** @internal */
  protected override get missing(): readonly string[] {
    return [...super.missing, ...this.unknownNames].filter((name) => !this.#names.includes(name));
  }

  /** @internal */
  protected override dismissMissing(): void {
    this.unknownNames = [];
    super.dismissMissing();
  }

  /** @internal */
  protected override receive({ attachments, value }: FieldContent): void {
    super.receive({ attachments, value: [...(value as string[]), ...this.missing] });
  }

  /** @internal */
  protected get contents(): readonly Content[] {
    return this.#attachments.map((attachment) => ({
      ...attachment,
      remove: () =>
        this.removeContent(
          attachment.name,
          this.#names.filter((name) => name !== attachment.name),
        ),
    }));
  }

  /** @internal */
  protected renderControls(): TemplateResult {
    return this.renderZone(true, this.useSmallForm);
  }

  /** @internal */
  protected take(files: File[]): void {
    this.reads.update({ failures: [] });
    for (const file of files) {
      const { name } = file;
      this.readOrHold(
        file,
        async (tools, options, task) => attach(await tools.readAttachment(file, options), task, tools),
        ({ text, notices }, task, tools) =>
          attach(
            { attachment: { kind: 'document', name, text: `# Transcription: ${name}\n\n${text}` }, notices },
            task,
            tools,
          ),
      );
    }
  }
}

function attach(
  { attachment, notices }: Awaited<ReturnType<Tools['readAttachment']>>,
  task: ReadTask,
  { freeName }: Tools,
): void {
  const { attachments: others = [] } = task.content();
  const added = { ...attachment, name: freeName(attachment, others), ...(notices.length > 0 && { notices }) };
  const attachments = [...others.filter(({ name }) => name !== added.name), added];
  task.keep(added.name, { attachments, value: attachments.map(({ name }) => name) });
}
