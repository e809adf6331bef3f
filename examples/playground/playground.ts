import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { checkPlugin, isProblem, type CheckResult } from '../../src/check/check-plugin.js';
import { messageOf, type Diagnostic } from '../../src/common/diagnostic.js';
import { AssistantForm } from '../../src/index.js';
import { COMPONENT_TYPES } from '../../src/manifest/component-types.js';
import { openPlugin, type FileMap } from '../../src/plugin/open-plugin.js';
import { ENTRY_FILE } from '../../src/plugin/plugin-files.js';
import '../../src/workbench/inspector.js';
import { SAMPLE_CHOICES } from '../../src/workbench/sample-choices.js';
import { titleOf } from './component-snippet.js';
import { download, readChosenFiles, type Example } from './file-exchange.js';
import './guide-panel.js';
import type { GuidePanel } from './guide-panel.js';
import { insertComponent } from './insert-component.js';
import { LuaEditor } from './lua-editor.js';
import { withNewId } from './new-id.js';
import { playgroundStyles } from './playground.styles.js';
import { SavedWork } from './saved-work.js';

const PAUSE_MILLISECONDS = 300;
const GUIDES = { 'authoring.md': 'Guide', 'components.md': 'Components', 'rules.md': 'Rules' };
const UNSAVED = 'This browser has no room to save your work, or forbids it. Download it before you leave.';

/** A Lua editor beside the live form, its problems, its prompt and its log. Its children are the page's title. */
export class PluginPlayground extends LitElement {
  static override styles = playgroundStyles;

  /** A new plugin starts as the first. */
  @property({ attribute: false }) examples: readonly Example[] = [];
  /** Keeps the author's work in `localStorage` under this key. */
  @property({ attribute: 'storage-key' }) storageKey = '';
  /** Of the plugin in the editor. */
  @state() private name = '';
  @state() private notice = '';
  @state() private checked: CheckResult | undefined;
  @state() private aiStudio = false;
  @query('#editor') private editorPane!: HTMLElement;
  @query('#type') private typeMenu!: HTMLSelectElement;
  @query('[type=file]') private fileInput!: HTMLInputElement;
  @query('guide-panel') private guide!: GuidePanel;
  readonly #form = Object.assign(new AssistantForm(), SAMPLE_CHOICES);
  #editor!: LuaEditor;
  #work!: SavedWork;
  #otherFiles: FileMap = {};
  #checkedText: string | undefined;
  #problemsInUse: readonly Diagnostic[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #run = new AbortController();

  override connectedCallback(): void {
    super.connectedCallback();
    this.#work ??= new SavedWork(this.storageKey);
    addEventListener('storage', this.#followOtherTab);
    addEventListener('beforeunload', this.#guardUnsaved);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('storage', this.#followOtherTab);
    removeEventListener('beforeunload', this.#guardUnsaved);
  }

  protected override firstUpdated(): void {
    this.#editor = new LuaEditor(this.editorPane, () => this.#onEdit());
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('examples') && this.examples[0]) {
      const last = this.#work.lastOpened ?? '';
      this.#open(this.#names.includes(last) ? last : this.examples[0].name);
    } else if (changed.has('aiStudio') && this.name) void this.#check();
  }

  protected override render(): TemplateResult {
    const isStale = this.checked?.loads === false && this.#form.status === 'ready';
    const stale = html`<p>The plugin does not load. This is the last form that did.</p>`;
    const notice = this.#work.hasUnsaved ? UNSAVED : this.notice;
    // Lua and the playground's own words run from left to right in any page. Only the form follows the page.
    return html`
      <div id="page">
        <div dir="ltr">
          ${this.#renderBar()} ${this.#renderTools()}
          <div id="notice" role="status">${notice ? html`<p>${notice}</p>` : nothing}</div>
        </div>
        <div id="panes">
          <div id="editor" dir="ltr"></div>
          <div id="form">
            ${this.#form}
            <div id="stale" role="status" dir="ltr">${isStale ? stale : nothing}</div>
          </div>
          <plugin-inspector
            dir="ltr"
            tabindex="0"
            role="group"
            aria-label="Results"
            .form=${this.#form}
            .checked=${this.checked?.diagnostics}
            .revealer=${this.#revealer}
            @problems-change=${this.#onProblemsInUse}
          ></plugin-inspector>
        </div>
      </div>
      <guide-panel dir="ltr"></guide-panel>
    `;
  }

  #renderBar(): TemplateResult {
    const show = (page: string) => (event: Event) => {
      event.preventDefault();
      this.guide.target = page;
    };
    return html`<div id="bar">
      <slot></slot>
      <nav aria-label="Manual">
        ${Object.entries(GUIDES).map(([page, title]) => html`<a href="#${page}" @click=${show(page)}>${title}</a>`)}
      </nav>
    </div>`;
  }

  #renderTools(): TemplateResult {
    const choose = ({ target }: Event): void => this.#open((target as HTMLSelectElement).value);
    const toggle = ({ target }: Event): unknown => (this.aiStudio = (target as HTMLInputElement).checked);
    const group = (label: string, names: string[]): unknown =>
      names.length === 0
        ? nothing
        : html`<optgroup label=${label}>
            ${names.map((name) => html`<option value=${name} .selected=${live(name === this.name)}>${name}</option>`)}
          </optgroup>`;
    const examples = this.examples.map(({ name }) => name);
    return html`<div id="tools">
      <div>
        <label>
          Plugin
          <select id="plugin" @change=${choose}>
            ${group('Yours', this.#names.slice(examples.length))} ${group('Examples', examples)}
          </select>
        </label>
        <button @click=${this.#startNew}>New</button>
        <button @click=${() => this.fileInput.click()}>Open file</button>
        <input type="file" hidden multiple @change=${this.#openFiles} />
        <button @click=${() => download(this.#files)}>Download</button>
        <button @click=${this.#example ? this.#restore : this.#delete}>${this.#example ? 'Restore' : 'Delete'}</button>
      </div>
      <div>
        <label>
          Component
          <select id="type">
            ${[...COMPONENT_TYPES.keys()].sort().map((type) => html`<option value=${type} ?selected=${type === 'TEXT_AREA'}>${titleOf(type)}</option>`)}
          </select>
        </label>
        <button @click=${this.#insert}>Insert</button>
      </div>
      <label><input type="checkbox" @change=${toggle} /> Check for AI Studio</label>
    </div>`;
  }

  /** Nothing while one of the author's own plugins is open. */
  get #example(): Example | undefined {
    return this.examples.find(({ name }) => name === this.name);
  }

  /** Those of the examples come first. */
  get #names(): string[] {
    return [...new Set([...this.examples.map(({ name }) => name), ...this.#work.names, this.name])].filter(Boolean);
  }

  get #files(): FileMap {
    return { ...this.#otherFiles, [ENTRY_FILE]: this.#editor.text };
  }

  readonly #revealer = ({ file, line }: Diagnostic): (() => void) | undefined =>
    file === ENTRY_FILE && line ? () => this.#editor.reveal(line) : undefined;

  #open(name: string, notice = ''): void {
    this.name = this.#work.lastOpened = name;
    this.notice = notice;
    this.#otherFiles = this.#example?.otherFiles ?? this.#work.readFiles(name);
    this.#editor.open(this.#work.read(name) ?? this.#example?.source ?? '');
    this.#form.files = this.#files;
    void this.#check();
  }

  /** Saves a plugin under a name that no other has, and gives that name. */
  #add({ name: wanted, source, otherFiles = {} }: Example): string {
    const taken = this.#names;
    let name = wanted;
    for (let number = 2; taken.includes(name); number++) name = `${wanted} ${number}`;
    this.#work.write(name, source);
    this.#work.writeFiles(name, otherFiles);
    return name;
  }

  #addCopy(): string {
    return this.#add({ name: `${this.name} (my copy)`, source: this.#editor.text, otherFiles: this.#otherFiles });
  }

  #startNew(): void {
    this.#open(this.#add({ name: 'My plugin', source: withNewId(this.examples[0]?.source ?? '') }));
  }

  async #openFiles(): Promise<void> {
    const chosen = [...this.fileInput.files!];
    this.fileInput.value = '';
    try {
      if (chosen.length > 0) this.#open(this.#add(await readChosenFiles(chosen)));
    } catch (error) {
      this.notice = `Nothing was opened. ${messageOf(error)}`;
    }
  }

  #restore(): void {
    const { source } = this.#example!;
    if (this.#editor.text === source) return void (this.notice = 'The example is unchanged.');
    const notice = `The example is back. Your version is kept as “${this.#addCopy()}”.`;
    // Without room for the copy, the stored version must stay.
    if (this.#work.hasUnsaved) return this.requestUpdate();
    this.#editor.replace(source);
    this.notice = notice;
  }

  #delete(): void {
    if (!confirm(`Delete “${this.name}” from this browser? This cannot be undone.`)) return;
    this.#work.delete(this.name);
    this.#open(this.examples[0]!.name);
  }

  #insert(): void {
    const change = insertComponent(this.#editor.text, this.#editor.cursor, this.typeMenu.value);
    if (change) this.#editor.insert(change);
    else
      this.notice =
        'There is no complete list of Children to insert it into. Mend the braces, or put the cursor into one.';
  }

  #onEdit(): void {
    const { text } = this.#editor;
    if (this.#work.hasChangedElsewhere(this.name)) {
      const { name } = this;
      this.name = this.#addCopy();
      this.notice = `Another tab has changed “${name}”. This version is now “${this.name}”.`;
    } else if (text === this.#example?.source) this.#work.delete(this.name);
    else this.#work.write(this.name, text);
    this.#work.lastOpened = this.name;
    this.requestUpdate();
    this.#cancel();
    this.#timer = setTimeout(() => void this.#check(), PAUSE_MILLISECONDS);
  }

  readonly #followOtherTab = ({ key, newValue }: StorageEvent): void => {
    this.requestUpdate();
    if (key !== this.#work.textKey(this.name) || newValue === null || this.#work.hasUnsaved) return;
    const text = this.#work.read(this.name);
    if (text !== undefined && text !== this.#editor.text) this.#editor.replace(text);
  };

  readonly #guardUnsaved = (event: Event): void => {
    if (this.#work.hasUnsaved) event.preventDefault();
  };

  #onProblemsInUse({ detail }: CustomEvent<readonly Diagnostic[]>): void {
    this.#problemsInUse = detail;
    this.#mark();
  }

  /** A line number holds only for the text that it was found in. */
  #mark(): void {
    const { text } = this.#editor;
    if (text !== this.#checkedText) return;
    const inUse = text === this.#form.files?.[ENTRY_FILE] ? this.#problemsInUse : [];
    const isMarked = (found: Diagnostic): boolean => found.code !== 'plugin-log' || isProblem(found);
    this.#editor.mark(
      [...this.checked!.diagnostics, ...inUse].filter(
        (found) => found.file === ENTRY_FILE && found.line && isMarked(found),
      ),
    );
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
    this.#checkedText = this.#editor.text;
    this.#mark();

    // Code is broken for most of the time in which it is typed, and the form should not come and go with it.
    const form = this.#form;
    if (files[ENTRY_FILE] === form.files?.[ENTRY_FILE] || (!checked.loads && form.status === 'ready')) return;
    form.files = files;
    void form.reload();
  }
}

if (!customElements.get('plugin-playground')) customElements.define('plugin-playground', PluginPlayground);

declare global {
  interface HTMLElementTagNameMap {
    'plugin-playground': PluginPlayground;
  }
}
