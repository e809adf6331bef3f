import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { checkPlugin, isProblem, type CheckResult } from '../../src/check/check-plugin.js';
import type { Diagnostic } from '../../src/common/diagnostic.js';
import { AssistantForm } from '../../src/index.js';
import { openPlugin } from '../../src/plugin/open-plugin.js';
import { ENTRY_FILE } from '../../src/plugin/plugin-files.js';
import '../../src/workbench/inspector.js';
import { SAMPLE_CHOICES } from '../../src/workbench/sample-choices.js';
import { LuaEditor } from './lua-editor.js';
import { playgroundStyles } from './playground.styles.js';
import { SavedEdits } from './saved-edits.js';

export interface Example {
  readonly name: string;
  /** Its `plugin.lua`, the file that can be edited. */
  readonly source: string;
  readonly otherFiles?: Readonly<Record<string, string>>;
}

const PAUSE_MILLISECONDS = 300;

/** A Lua editor beside the live form, its problems, its prompt and its log. Its children are the page's title. */
export class PluginPlayground extends LitElement {
  static override styles = playgroundStyles;

  @property({ attribute: false }) examples: readonly Example[] = [];
  /** Keeps edits in `localStorage` under this key. */
  @property({ attribute: 'storage-key' }) storageKey = '';
  @state() private example: Example | undefined;
  @state() private checked: CheckResult | undefined;
  @state() private aiStudio = false;
  @query('#editor') private editorPane!: HTMLElement;
  readonly #form = Object.assign(new AssistantForm(), SAMPLE_CHOICES);
  #editor!: LuaEditor;
  #edits!: SavedEdits;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #run = new AbortController();

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('examples')) this.example = this.examples[0];
  }

  protected override firstUpdated(): void {
    this.#edits = new SavedEdits(this.storageKey);
    this.#editor = new LuaEditor(this.editorPane, () => this.#onEdit());
  }

  protected override updated(changed: PropertyValues): void {
    const { example } = this;
    if (example && changed.has('example')) {
      this.#editor.open(this.#edits.get(example.name) ?? example.source);
      this.#form.files = this.#files;
    }
    if (example && (changed.has('example') || changed.has('aiStudio'))) void this.#check();
  }

  protected override render(): TemplateResult {
    const choose = ({ target }: Event): unknown =>
      (this.example = this.examples[(target as HTMLSelectElement).selectedIndex]);
    const toggle = ({ target }: Event): unknown => (this.aiStudio = (target as HTMLInputElement).checked);
    const isStale = this.checked?.loads === false && this.#form.status === 'ready';
    const stale = html`<p>The plugin does not load. This is the last form that did.</p>`;
    return html`
      <div id="page">
        <div id="bar">
          <slot></slot>
          <div id="tools">
            <label>
              Example
              <select @change=${choose}>
                ${this.examples.map(({ name }) => html`<option>${name}</option>`)}
              </select>
            </label>
            <label><input type="checkbox" @change=${toggle} /> Check for AI Studio</label>
            <button
              title="Brings the example back. Ctrl+Z in the editor undoes it."
              @click=${() => this.#editor.replace(this.example?.source ?? '')}
            >
              Restore
            </button>
            <button @click=${this.#download}>Download</button>
          </div>
        </div>
        <div id="panes">
          <div id="editor"></div>
          <div id="form">
            ${this.#form}
            <div id="stale" role="status">${isStale ? stale : nothing}</div>
          </div>
          <plugin-inspector
            tabindex="0"
            role="group"
            aria-label="Results"
            .form=${this.#form}
            .checked=${this.checked?.diagnostics}
            .revealer=${this.#revealer}
          ></plugin-inspector>
        </div>
      </div>
    `;
  }

  get #files(): Record<string, string> {
    return { ...this.example?.otherFiles, [ENTRY_FILE]: this.#editor.text };
  }

  readonly #revealer = ({ file, line }: Diagnostic): (() => void) | undefined =>
    file === ENTRY_FILE && line ? () => this.#editor.reveal(line) : undefined;

  #onEdit(): void {
    const { example } = this;
    const { text } = this.#editor;
    if (!example) return;
    if (text === example.source) this.#edits.delete(example.name);
    else this.#edits.set(example.name, text);
    this.#cancel();
    this.#timer = setTimeout(() => void this.#check(), PAUSE_MILLISECONDS);
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#run.abort();
  }

  async #check(): Promise<void> {
    this.#cancel();
    const { signal } = (this.#run = new AbortController());
    const files = this.#files;
    const checked = await checkPlugin(await openPlugin({ files }), { aiStudio: this.aiStudio, signal });
    if (signal.aborted) return;
    this.checked = checked;
    const isMarked = (found: Diagnostic): boolean => found.code !== 'plugin-log' || isProblem(found);
    this.#editor.mark(
      checked.diagnostics.filter((found) => found.file === ENTRY_FILE && found.line && isMarked(found)),
    );

    // Code is broken for most of the time in which it is typed, and the form should not come and go with it.
    const form = this.#form;
    if (files[ENTRY_FILE] === form.files?.[ENTRY_FILE] || (!checked.loads && form.status === 'ready')) return;
    form.files = files;
    void form.reload();
  }

  /** A plugin of several files comes as an archive. */
  async #download(): Promise<void> {
    const { zipSync, strToU8 } = await import('fflate');
    const entries = Object.entries(this.#files).map(([path, text]) => [path, strToU8(text)] as const);
    const isSingle = entries.length === 1;
    const link = document.createElement('a');
    link.download = isSingle ? ENTRY_FILE : 'plugin.mwplugin';
    link.href = URL.createObjectURL(
      new Blob([isSingle ? this.#editor.text : zipSync(Object.fromEntries(entries)).slice()]),
    );
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }
}

if (!customElements.get('plugin-playground')) customElements.define('plugin-playground', PluginPlayground);

declare global {
  interface HTMLElementTagNameMap {
    'plugin-playground': PluginPlayground;
  }
}
