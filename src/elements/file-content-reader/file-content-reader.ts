import type { TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { FILE_CONTENT_READER } from '../../manifest/components/readers.js';
import type { NamedReading } from '../../common/named-reading.js';
import type { ReadTask } from '../../common/read-queue.js';
import type { Reading } from '../../readers/reading.js';
import { selfAndAncestors } from '../../ui/ancestors.js';
import { FileField } from '../../ui/reader/file-field.js';
import type { Content } from '../../ui/reader/reading-view.js';
import { textContent } from '../../ui/reader/text-content.js';

/**
 * @tag assistant-file-content-reader
 * @csspart heading - The label.
 * @csspart drop-zone - The area with the button.
 * @csspart control - The button that opens the file picker.
 * @csspart content - The card with the file's name and length.
 * @csspart preview - The start of the text.
 * @csspart remove - The button that removes the text.
 * @csspart progress - The card of a file that is being read.
 * @csspart cancel - The button that ends the reading.
 * @csspart recording - The card of sound that waits to be transcribed.
 * @csspart transcribe - The button that sends it.
 * @csspart use-finished - The button that takes the finished text after a failure, and does without the rest.
 * @csspart notice - What is missing from the text.
 * @csspart dismiss - The button that takes away the names of files that are to be attached again.
 * @csspart error - Why a file could not be read.
 */
export class AssistantFileContentReader extends FileField<string> {
  /** The text. */
  @property() value = '';

  @property({ type: Boolean, attribute: 'show-attached-document-state' }) showAttachedDocumentState =
    FILE_CONTENT_READER.defaults.ShowAttachedDocumentState;

  /** @internal The form keeps it with the value. */
  @state() lastReading: NamedReading | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    const form = [...selfAndAncestors(this)].find((element) => element.matches('assistant-form'));
    if (form && this.hasAttribute('data-field')) this.catchDrops(form as HTMLElement, () => this.isOnlyFileField);
  }

  /** @internal */
  protected get contents(): readonly Content[] {
    return textContent(this.value, this.lastReading).map((content) => ({
      ...content,
      isDiscreet: this.showAttachedDocumentState === false,
      remove: () => this.removeContent(content.name, ''),
    }));
  }

  /** @internal */
  protected renderControls(): TemplateResult {
    return this.renderZone(false);
  }

  /** @internal */
  protected take([file, ...others]: File[]): void {
    const { name } = file!;
    const leftOut = { name: others.map((other) => other.name).join(', '), error: { code: 'one-file' } };
    this.reads.clear();
    if (others.length > 0) this.reads.update({ failures: [leftOut] });
    const keep = (reading: Reading, task: ReadTask): void =>
      task.keep(name, { value: reading.text, lastReading: { ...reading, name } });
    this.readOrHold(file!, async ({ readFile }, options, task) => keep(await readFile(file!, options), task), keep);
  }
}
