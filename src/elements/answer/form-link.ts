import type { ReactiveController } from 'lit';
import type { Prompt } from '../../answer/turn.js';
import type { AnswerHost } from './answer-host.js';

/** Any element may fire `prompt-ready`, and a form may not be defined yet, so none of its members is certain. */
export type Form = Element & Partial<Omit<HTMLElementTagNameMap['assistant-form'], keyof Element>>;

export function findForm(answer: AnswerHost): Form | undefined {
  const scope = (answer.for ? answer.getRootNode() : answer.parentNode) as ParentNode | null;
  return scope?.querySelector(answer.for ? `#${CSS.escape(answer.for)}` : 'assistant-form') ?? undefined;
}

/** Follows the form that an answer belongs to. */
export class FormLink implements ReactiveController {
  readonly #answer: AnswerHost;
  readonly #watcher: ReactiveController;
  #submitted: Form | undefined;
  #watched: Form | undefined;

  constructor(answer: AnswerHost, onChange: () => void) {
    this.#answer = answer;
    // The form draws itself after a reset, a choice or an assignment. Typing only draws a field.
    this.#watcher = { hostUpdated: onChange };
    answer.addController(this);
  }

  /** The form that was submitted last. A saved conversation has none, and goes on with the one that the answer names. */
  get form(): Form | undefined {
    return this.#submitted?.isConnected ? this.#submitted : (findForm(this.#answer) ?? this.#submitted);
  }

  set form(form: Form | undefined) {
    this.#submitted = form;
  }

  /** Whether the form's entries are no longer those of `prompt`. */
  differsFrom({ values: submitted, profileId }: Prompt): boolean {
    const { status, values } = this.form ?? {};
    if (status !== 'ready' || !values) return false;
    if (profileId !== undefined && profileId !== this.form!.profileId) return true;
    const isSame = (name: string): boolean =>
      values[name] === submitted[name] || JSON.stringify(values[name]) === JSON.stringify(submitted[name]);
    return !Object.keys({ ...values, ...submitted }).every(isSame);
  }

  hostUpdated(): void {
    this.#watch(this.#answer.isConnected ? this.form : undefined);
  }

  hostConnected(): void {
    this.#answer.requestUpdate();
  }

  hostDisconnected(): void {
    this.#watch(undefined);
  }

  #watch(form: Form | undefined): void {
    const onChange = this.#watcher.hostUpdated!;
    if (form === this.#watched) return;
    this.#watched?.removeController?.(this.#watcher);
    this.#watched?.removeEventListener('values-change', onChange);
    this.#watched = form?.addController ? form : undefined;
    this.#watched?.addController?.(this.#watcher);
    this.#watched?.addEventListener('values-change', onChange);
  }
}
