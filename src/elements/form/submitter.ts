import type { FormNode } from '../../form/form-node.js';
import type { PromptResult } from '../../form/session.js';
import { trackWork, workDone } from '../../ui/work.js';
import { labelOf } from './component-element.js';
import type { FormController } from './form-controller.js';
import { emit } from './form-events.js';
import type { AssistantForm } from './form.js';

/** Submits a form: waits for what is under way, then emits the prompt or points at what blocks it. */
export class Submitter {
  running: Promise<PromptResult | null> | undefined;
  readonly #form: AssistantForm;
  readonly #controller: FormController;

  constructor(form: AssistantForm, controller: FormController) {
    this.#form = form;
    this.#controller = controller;
  }

  /** A second call while the first is under way shares its result, so that a double click asks a model once. */
  submit(): Promise<PromptResult | null> {
    this.#form.requestUpdate();
    return (this.running ??= trackWork(this.#form, 'render', this.#run()));
  }

  async #run(): Promise<PromptResult | null> {
    const controller = this.#controller;
    const { loader } = controller;
    let result: PromptResult | null | undefined;
    try {
      do await Promise.all([loader.loading, workDone(this.#form, 'value')]);
      while (loader.loading);
      const { session, status } = loader;
      if (!session || status !== 'ready') return null;
      controller.commit();
      result = await session.assemble();
      if (!result) await this.#pointAt(session.blockers[0]);
    } finally {
      this.running = undefined;
      controller.showNotice(result ? undefined : controller.notice);
      loader.releaseIfDisconnected();
    }
    if (result) emit(this.#form, 'prompt-ready', result);
    return result;
  }

  async #pointAt(blocker: FormNode | undefined): Promise<void> {
    if (!blocker) return;
    const element = await this.#controller.view?.reveal(blocker);
    if (element?.reportValidity?.() === false) return;
    // A host's own element may know nothing of validity.
    element?.focus?.();
    this.#controller.showNotice({ message: 'form.blocked', name: labelOf(blocker) });
  }
}
