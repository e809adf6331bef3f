import type { Diagnostic } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import type { AssistantForm } from '../elements/form/form.js';
import type { PromptResult } from '../form/assembly.js';

export interface LogLine {
  readonly diagnostic: Diagnostic;
  count: number;
}

const PAUSE_MILLISECONDS = 120;
const MAX_PROBLEMS = 50;
const CHANGES = ['input', 'change', 'values-change', 'plugin-load', 'plugin-error', 'click'];

/** Follows a form: the prompt that it would send now, and what it has logged since its last load. */
export class FormObserver {
  /** `null` while the form could not be submitted. */
  result: PromptResult | null | undefined;
  log: LogLine[] = [];
  /** The warnings and errors that using the form has brought to light. */
  problems: readonly Diagnostic[] = [];
  readonly #listening = new AbortController();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isBuilding = false;
  #isStale = false;

  constructor(
    private readonly form: AssistantForm,
    private readonly onChange: () => void,
    onSubmit: () => void,
  ) {
    const { signal } = this.#listening;
    // A click may run a callback that changes only props, which the prompt can depend on too.
    for (const type of CHANGES) form.addEventListener(type, () => this.#buildSoon(), { signal, capture: true });
    form.addEventListener('plugin-log', (event) => this.#add((event as CustomEvent<Diagnostic>).detail), { signal });
    for (const type of ['plugin-load', 'plugin-error']) form.addEventListener(type, () => this.#restart(), { signal });
    form.addEventListener('prompt-ready', onSubmit, { signal });
    this.#restart();
    this.#buildSoon();
  }

  stop(): void {
    this.#listening.abort();
    clearTimeout(this.#timer);
  }

  clearLog(): void {
    this.log = [];
    this.onChange();
  }

  /** What the load itself found is the check's to tell. */
  #restart(): void {
    this.problems = [];
    this.clearLog();
    for (const diagnostic of this.form.diagnostics) if (diagnostic.code === 'plugin-log') this.#add(diagnostic);
  }

  /** `BuildPrompt` runs after each edit, so a repeated line is counted and not listed again. */
  #add(diagnostic: Diagnostic): void {
    const isSame = ({ message, line }: Diagnostic): boolean =>
      message === diagnostic.message && line === diagnostic.line;
    const last = this.log.at(-1);
    if (diagnostic.code !== 'plugin-log' && (diagnostic.level === 'warning' || diagnostic.level === 'error')) {
      if (!this.problems.some(isSame)) this.problems = [...this.problems, diagnostic].slice(-MAX_PROBLEMS);
    } else if (last && isSame(last.diagnostic)) last.count++;
    else if (this.log.push({ diagnostic, count: 1 }) > LIMITS.diagnostics) this.log.shift();
    this.onChange();
  }

  #buildSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#build(), PAUSE_MILLISECONDS);
  }

  /** One run at a time, so that a slow `BuildPrompt` piles up no queue before the user's callbacks. */
  async #build(): Promise<void> {
    this.#isStale = true;
    if (this.#isBuilding) return;
    this.#isBuilding = true;
    while (this.#isStale && !this.#listening.signal.aborted) {
      this.#isStale = false;
      const result = await this.form.peek();
      if (this.form.status !== 'loading') this.result = result;
      this.onChange();
    }
    this.#isBuilding = false;
  }
}
