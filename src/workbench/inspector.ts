import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { withHint } from '../check/error-hints.js';
import type { Diagnostic } from '../common/diagnostic.js';
import type { AssistantForm } from '../elements/form/form.js';
import { FormObserver } from './form-observer.js';
import { inspectorStyles } from './inspector.styles.js';

const COPIED_MILLISECONDS = 1500;

/**
 * What an author needs beside a form: the problems that a check or the form's use has found, the live prompt and the log.
 * It fires `problems-change` with those that the check does not know.
 */
export class PluginInspector extends LitElement {
  static override styles = inspectorStyles;

  @property({ attribute: false }) form: AssistantForm | undefined;
  /** Nothing until the first check has ended. */
  @property({ attribute: false }) checked: readonly Diagnostic[] | undefined;
  /** Gives the action that shows a diagnostic's line in an editor, if there is one. */
  @property({ attribute: false }) revealer: ((diagnostic: Diagnostic) => (() => void) | undefined) | undefined;
  @state() private copyLabel = 'Copy';
  #observer: FormObserver | undefined;
  #announced = '[]';

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.stop();
    this.#observer = undefined;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (!this.isConnected || (this.#observer && !changed.has('form'))) return;
    this.#observer?.stop();
    // No model answers here, so a submit leads to what would have been sent.
    const showPrompt = (): void => this.renderRoot.querySelector<HTMLElement>('#prompt > pre')?.focus();
    this.#observer = this.form && new FormObserver(this.form, () => this.requestUpdate(), showPrompt);
  }

  protected override updated(): void {
    const detail = this.#problemsInUse;
    if (this.#announced === JSON.stringify(detail)) return;
    this.#announced = JSON.stringify(detail);
    this.dispatchEvent(new CustomEvent('problems-change', { detail }));
  }

  /** The check tries each function only once, so other entries can lead to other errors. */
  get #problemsInUse(): Diagnostic[] {
    const isChecked = ({ code, message, line }: Diagnostic): boolean | undefined =>
      this.checked?.some((known) => known.message.startsWith(message) && (code !== 'lua-error' || known.line === line));
    const found = this.#observer?.problems.filter((problem) => !isChecked(problem)) ?? [];
    return found.map((problem) => withHint(problem, Object.keys(this.form?.values ?? {})));
  }

  protected override render(): TemplateResult {
    // The check's trial runs log too, but the log is for what the author does in the form.
    const problems = this.checked
      ?.filter(({ code, level }) => code !== 'plugin-log' || /warning|error/.test(level))
      .concat(this.#problemsInUse);
    const listed = new Set(problems?.filter(({ code }) => code !== 'plugin-log').map(({ message }) => message));
    const log = this.#observer?.log.filter(({ diagnostic }) => !listed.has(diagnostic.message)) ?? [];
    const rows = log.toReversed().map(({ diagnostic, count }) => this.#renderRow(diagnostic, count));
    return html`
      <section id="problems" aria-labelledby="problems-title">
        <header>
          <h2 id="problems-title">Problems</h2>
          <span role="status">${problems ? tally(problems) : 'Checking…'}</span>
        </header>
        ${list('Problems', problems?.map((problem) => this.#renderRow(problem)) ?? [])}
      </section>
      <section id="prompt" aria-labelledby="prompt-title">${this.#renderPrompt()}</section>
      <section id="log" aria-labelledby="log-title">
        <header>
          <h2 id="log-title">Log</h2>
          ${rows.length > 0 ? html`<button @click=${() => this.#observer?.clearLog()}>Clear</button>` : nothing}
        </header>
        ${rows.length > 0 ? list('Log, newest first', rows) : html`<p>What the plugin logs appears here.</p>`}
      </section>
    `;
  }

  #renderPrompt(): TemplateResult {
    const result = this.#observer?.result;
    const title = html`<h2 id="prompt-title">Prompt</h2>`;
    if (!result) {
      const isBlocked = result === null && this.form?.status === 'ready';
      const hint = isBlocked
        ? 'A rule blocks the prompt. Fill in the form, or submit to see why.'
        : 'It appears once the plugin has loaded.';
      return html`<header>${title}</header>
        <p>${hint}</p>`;
    }
    const { prompt, messages, attachments } = result;
    return html`<header>${title}<button @click=${() => this.#copy(prompt)}>${this.copyLabel}</button></header>
      <pre role="group" aria-label="Prompt text" dir="auto" tabindex="0">${prompt}</pre>
      ${attachments.length > 0 ? html`<p>Attached: ${attachments.map(({ name }) => name).join(', ')}</p>` : nothing}
      <details>
        <summary>System message</summary>
        <pre role="group" aria-label="System message" dir="auto" tabindex="0">${messages[0]?.content}</pre>
      </details>`;
  }

  #renderRow(diagnostic: Diagnostic, count = 1): TemplateResult {
    const { level, message, file, line } = diagnostic;
    const place = [file, line].filter(Boolean).join(':');
    const reveal = this.revealer?.(diagnostic);
    return html`<li class=${level}>
      <span class="level">${level}</span>
      ${reveal ? html`<button class="place" @click=${reveal}>${place}</button>` : html`<span class="place">${place}</span>`}
      ${count > 1 ? html`<span class="count">${count} times</span>` : nothing}
      <div class="message">${message}</div>
    </li>`;
  }

  async #copy(text: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.copyLabel = 'Copied';
    } catch {
      this.copyLabel = 'Not allowed';
    }
    setTimeout(() => (this.copyLabel = 'Copy'), COPIED_MILLISECONDS);
  }
}

function list(label: string, rows: TemplateResult[]): TemplateResult | typeof nothing {
  return rows.length > 0
    ? html`<ul aria-label=${label} tabindex="0">
        ${rows}
      </ul>`
    : nothing;
}

function tally(problems: readonly Diagnostic[]): string {
  const counts = ['error', 'warning'].flatMap((level) => {
    const count = problems.filter((problem) => problem.level === level).length;
    return count > 0 ? `${count} ${level}${count > 1 ? 's' : ''}` : [];
  });
  return counts.join(', ') || 'None';
}

if (!customElements.get('plugin-inspector')) customElements.define('plugin-inspector', PluginInspector);
