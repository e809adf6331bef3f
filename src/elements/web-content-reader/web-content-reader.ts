import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import type { NamedReading } from '../../common/named-reading.js';
import type { ContentCleaner, PageFetcher } from '../../readers/host-reader.js';
import type { Reading } from '../../readers/reading.js';
import { WEB_CONTENT_READER } from '../../manifest/components/readers.js';
import { fieldBox } from '../../ui/field-box.js';
import type { FieldRules } from '../../ui/field-element.js';
import '../button/index.js';
import { ReaderElement } from '../../ui/reader/reader-element.js';
import type { Content } from '../../ui/reader/reading-view.js';
import { textContent } from '../../ui/reader/text-content.js';
import '../switch/index.js';

/**
 * @tag assistant-web-content-reader
 * @csspart heading - The label.
 * @csspart control - The switch that reveals the address field.
 * @csspart box - The outline of the address field.
 * @csspart url - The native `<input>` for the address.
 * @csspart fetch - The button that fetches the page.
 * @csspart cleaner - The switch for the host's content cleaner.
 * @csspart content - The card with the page's address and length.
 * @csspart preview - The start of the text.
 * @csspart remove - The button that removes the text.
 * @csspart progress - The card of a page that is being read.
 * @csspart cancel - The button that ends the reading.
 * @csspart notice - What is missing from the text.
 * @csspart dismiss - The button that takes away the names of files that are to be attached again.
 * @csspart error - Why a page could not be read.
 */
export class AssistantWebContentReader extends ReaderElement<string> {
  /** The text. */
  @property() value = '';

  @property({ type: Boolean }) preselect = WEB_CONTENT_READER.defaults.Preselect;

  @property({ type: Boolean, attribute: 'preselect-content-cleaner-agent' }) preselectContentCleanerAgent =
    WEB_CONTENT_READER.defaults.PreselectContentCleanerAgent;

  /** A URL that fetches pages, called with `?url=`. */
  @property({ attribute: 'page-proxy' }) pageProxy: string | undefined;

  /** The host's own way to fetch a page. It wins over `pageProxy`. */
  @property({ attribute: false }) pageFetcher: PageFetcher | undefined;

  /** The host's way to clean up a fetched page. Without it, there is no switch for that. */
  @property({ attribute: false }) contentCleaner: ContentCleaner | undefined;

  @state() private isTyping = false;
  /** @internal The form keeps it with the value. */
  @state() lastReading: NamedReading | undefined;

  /** @internal */
  protected get contents(): readonly Content[] {
    return textContent(this.value, this.lastReading).map((content) => ({
      ...content,
      remove: () => {
        this.reads.enterPage({ isOpen: true });
        this.reads.forgetPage();
        this.removeContent(content.name, '');
      },
    }));
  }

  /** @internal */
  protected override get rules(): FieldRules {
    return { missing: 'field.requiredPage' };
  }

  /** @internal */
  protected override get validationError(): string {
    const { hasUnfetchedPage, tasks } = this.reads;
    // A form's submit waits for a page that is on its way.
    return hasUnfetchedPage && tasks.length === 0 ? this.localize('reader.notFetched') : '';
  }

  /** If the field is invalid, shows why below it, and puts the focus where that is mended. */
  override reportValidity(): boolean {
    if (super.reportValidity()) return true;
    this.renderRoot.querySelector('input')?.focus();
    return false;
  }

  /** @internal */
  override formResetCallback(): void {
    this.reads.page = undefined;
    super.formResetCallback();
  }

  /** @internal */
  protected renderControls(): TemplateResult {
    const reveal = this.#renderSwitch('control', this.localize('reader.readPage'), this.#isOpen, () => this.#toggle());
    return html`${reveal}${this.#isOpen ? this.#renderAddress() : nothing}`;
  }

  /** A text is part of the prompt, whoever has set it, so the switch is on while there is one. */
  get #isOpen(): boolean {
    return Boolean(this.value) || (this.reads.page?.isOpen ?? this.preselect);
  }

  get #cleans(): boolean {
    return this.reads.page?.cleans ?? this.preselectContentCleanerAgent;
  }

  get #address(): string {
    return this.reads.page?.address ?? '';
  }

  #toggle(): void {
    const { reads, value, lastReading } = this;
    const [isOpen, parked] = [!this.#isOpen, reads.page?.parked];
    reads.clear();
    reads.enterPage({ isOpen, parked: value ? { value, lastReading } : undefined });
    if (value) this.receive({ value: '' });
    else if (isOpen && parked) this.receive(parked);
  }

  #renderAddress(): TemplateResult {
    const label = this.localize('reader.url');
    const isInvalid = Boolean(this.visibleError);
    const control = html`<input
      part="url"
      inputmode="url"
      autocapitalize="off"
      spellcheck="false"
      aria-label=${label}
      aria-describedby=${isInvalid ? 'notes' : nothing}
      aria-invalid=${isInvalid ? 'true' : nothing}
      ?disabled=${this.effectivelyDisabled}
      .value=${live(this.#address)}
      @input=${(event: Event) => this.reads.enterPage({ isOpen: true, address: (event.target as HTMLInputElement).value })}
      @focus=${() => (this.isTyping = true)}
      @blur=${() => (this.isTyping = false)}
      @keydown=${this.#onKey}
    />`;
    const look = {
      focused: this.isTyping,
      populated: Boolean(this.#address),
      disabled: this.effectivelyDisabled,
      invalid: isInvalid,
    };
    const toggleCleaner = (): void => this.reads.enterPage({ cleans: !this.#cleans });
    return html`<div class="row">
        <div>${fieldBox({ ...look, label, control })}</div>
        <assistant-button
          part="fetch"
          .text=${this.localize('reader.fetch')}
          .disabled=${this.effectivelyDisabled}
          @click=${this.#fetch}
        ></assistant-button>
      </div>
      ${this.#cleaner ? this.#renderSwitch('cleaner', this.localize('reader.clean'), this.#cleans, toggleCleaner) : nothing}`;
  }

  #renderSwitch(part: string, text: string, isOn: boolean, toggle: () => unknown): TemplateResult {
    return html`<assistant-switch
      part=${part}
      .labelOn=${text}
      .labelOff=${text}
      .value=${isOn}
      .disabled=${this.effectivelyDisabled}
      @change=${toggle}
    ></assistant-switch>`;
  }

  /** With Ctrl or Cmd, Enter submits the form instead. */
  #onKey(event: KeyboardEvent): void {
    const submits = event.ctrlKey || event.metaKey;
    if (event.key === 'Enter' && !event.isComposing && !submits) this.#fetch();
  }

  get #cleaner(): ContentCleaner | undefined {
    return this.contentCleaner ?? this.offered.contentCleaner;
  }

  #fetch(): void {
    const { pageProxy = this.offered.pageProxy, pageFetcher = this.offered.pageFetcher } = this;
    const { reads } = this;
    const name = this.#address.trim();
    const cleaner = this.#cleans && this.#cleaner;
    reads.clear();
    this.read(name, async ({ readPage, cleanPage }, options, task) => {
      const show = ({ text, notices }: Reading): void =>
        task.keep(name, { value: text, lastReading: { text, notices, name } });
      const page = await readPage(name, { ...options, pageProxy, pageFetcher });
      options.signal?.throwIfAborted();
      reads.page = { ...reads.page, fetched: name };
      // Shown at once, so that it stays if the user cancels the cleaning.
      show(page);
      if (!cleaner) return;
      task.stage = 'cleaning';
      const cleaned = await cleanPage(page, cleaner, options.signal);
      if (task.content().value === page.text) show(cleaned);
    });
  }
}
