import type { ReactiveController, ReactiveElement } from 'lit';
import type { FormEvent } from '../../form/form-api.js';
import type { FormModel } from '../../form/form-model.js';
import { WORK_EVENT, type WorkEvent } from '../../ui/work.js';
import { FormView, type ViewHost } from './form-view.js';

type ViewOptions = Omit<ViewHost, 'element' | 'root'>;

/** Keeps a view of the model's present state. */
export class ViewController implements ReactiveController {
  view: FormView | undefined;
  readonly #host: ReactiveElement;
  readonly #model: FormModel;
  readonly #options: ViewOptions;

  constructor(host: ReactiveElement, model: FormModel, options: ViewOptions) {
    this.#host = host;
    this.#model = model;
    this.#options = options;
    host.addController(this);
    host.addEventListener?.(WORK_EVENT, (event) => {
      const { kind, work } = (event as WorkEvent).detail;
      void (kind === 'value' ? model.record.track(work) : model.work.track(kind, work));
    });
    model.subscribe((event) => this.#handleEvent(event));
  }

  hostUpdate(): void {
    const model = this.#model;
    const state = model.manifest && model.state;
    const earlier = this.view;
    if (state === earlier?.state) return earlier?.refresh();

    const focused = state?.byPath.get(earlier?.focusedNode?.path ?? '');
    const restoreCaret = noteCaret(this.#host.shadowRoot?.activeElement);
    earlier?.dispose();
    const host = { ...this.#options, element: this.#host, root: this.#host.renderRoot as ShadowRoot };
    const view = (this.view = state && new FormView(model, host, earlier !== undefined));
    if (!view) return;
    void model.work.track('render', view.complete);
    if (!focused) return;
    const restoreFocus = async (): Promise<void> => {
      const element = await view.reveal(focused);
      element?.focus?.();
      restoreCaret(element);
    };
    void model.work.track('render', this.#host.updateComplete.then(restoreFocus));
  }

  /** That takes downloads, so it waits until the form is drawn. */
  async #checkAssets(): Promise<void> {
    const { manifest } = this.#model;
    await this.view?.complete;
    if (manifest === this.#model.manifest) await this.#model.checkAssets();
  }

  #handleEvent(event: FormEvent): void {
    if (event.type === 'change') this.#host.requestUpdate();
    // A host may print the form as soon as it hears of it.
    if (event.type === 'plugin-load') {
      this.hostUpdate();
      void this.#model.work.track('render', this.#checkAssets());
    }
    if (event.type === 'step') void this.#model.work.track('render', this.#focusStep());
    if (event.type !== 'node') return;
    this.view?.show(event.change);
    // The list of steps and the form's buttons depend on which steps are shown.
    if (event.change.node.parent === this.#model.state?.steps?.node) this.#host.requestUpdate();
  }

  async #focusStep(): Promise<void> {
    await this.#host.updateComplete;
    const step = this.view?.state.steps?.current;
    if (step) (await this.view!.reveal(step))?.focus?.();
  }
}

const controlOf = (field?: Partial<Element> | null): Partial<HTMLInputElement> | null | undefined =>
  field?.shadowRoot?.activeElement;

/** Gives the function that puts a field's selection into the field that replaces it, if that shows the same text. */
function noteCaret(field: Element | null | undefined): (successor?: Partial<Element>) => void {
  const { value, selectionStart = null, selectionEnd = null, selectionDirection } = controlOf(field) ?? {};
  return (successor) => {
    const control = controlOf(successor);
    if (control?.value === value)
      control?.setSelectionRange?.(selectionStart, selectionEnd, selectionDirection ?? 'none');
  };
}
