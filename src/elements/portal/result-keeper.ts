import { saveResult, type NewResult, type StoredResult } from '../../catalog/results.js';
import type { UserData } from '../../catalog/user-data.js';
import type { AssistantAnswer } from '../answer/answer.js';
import type { AssistantForm } from '../form/form.js';

/** A conversation, and the entries that it began with. */
interface Thread extends Pick<NewResult, 'state' | 'values'> {
  /** Of its last save. */
  id?: string;
}

/** Saves each answer of one form, and saves it again after each retry and follow-up question. */
export class ResultKeeper {
  readonly #answer: AssistantAnswer;
  #thread: Thread | undefined;
  /** The last submit, until its answer has replaced the one before. A submit that fails leaves that one in place. */
  #submitted: (Thread & { text?: string }) | undefined;
  #saving: Promise<void> = Promise.resolve();

  constructor(
    { form, answer }: { form: AssistantForm; answer: AssistantAnswer },
    data: UserData,
    owner: Pick<NewResult, 'assistant' | 'title'>,
    onSaved: () => void,
  ) {
    this.#answer = answer;
    const save = (): void => {
      if (this.#submitted?.text && this.#submitted.text === answer.text) {
        [this.#thread, this.#submitted] = [this.#submitted, undefined];
      }
      const [thread, { conversation, text }] = [this.#thread, answer];
      if (!thread || !conversation || !text) return;
      this.#saving = this.#saving.then(async () => {
        const { id, state, values } = thread;
        thread.id = await saveResult(data, { ...owner, text, state, values, conversation }, id);
        onSaved();
      });
    };
    form.addEventListener('prompt-ready', () => (this.#submitted = { state: form.getState(), values: form.values }));
    answer.addEventListener('follow-up-end', save);
    answer.addEventListener('answer-end', ({ detail: { text } }) => {
      if (this.#submitted) this.#submitted.text = text;
      if (text === answer.text) save();
    });
  }

  get id(): string | undefined {
    return this.#thread?.id;
  }

  open({ id, state, values, conversation }: StoredResult): void {
    this.#thread = { id, state, values };
    this.#answer.conversation = conversation;
  }

  /** An answer under way goes on, and is saved as a new result. */
  forget(): void {
    this.#thread = undefined;
    if (this.#answer.status !== 'streaming') this.#answer.conversation = null;
  }
}
