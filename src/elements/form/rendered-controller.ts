import type { ReactiveController, ReactiveElement } from 'lit';
import type { FormModel } from '../../form/form-model.js';
import type { FormRecord } from '../../form/form-record.js';
import type { Values } from '../../form/form-state.js';
import { RenderedHtml } from '../../ui/rendered-html.js';
import type { FormView } from './form-view.js';

/** The attribute with the `values` and `hostData` that a server has rendered with, as JSON. */
export const RENDERED_DATA = 'data-rendered';

/** How long a form that is ready waits for its icons, pictures and other views before it shows. */
const TIMEOUT_MS = 300;

type Host = ReactiveElement & { values: Values; hostData: unknown };

/** Leaves a server's HTML on the screen until the plugin has loaded. No prompt ever comes from that HTML. */
export class RenderedController implements ReactiveController {
  /** Resolves once the form has taken over, from when it began to. */
  handover: Promise<void> | undefined;
  readonly #host: Host;
  readonly #model: FormModel;
  readonly #view: () => FormView | undefined;
  #html: RenderedHtml | undefined;
  /** Whose entries the user types there. */
  #record: FormRecord | undefined;
  #hasLooked = false;

  constructor(host: Host, model: FormModel, view: () => FormView | undefined) {
    this.#host = host;
    this.#model = model;
    this.#view = view;
    host.addController(this);
  }

  get isShowing(): boolean {
    return this.#html?.element.isConnected ?? false;
  }

  clear(): void {
    this.#html?.clear();
  }

  hostConnected(): void {
    if (this.#hasLooked) return;
    this.#hasLooked = true;
    this.#html = RenderedHtml.in(this.#host);
    // What the page sets comes later, and wins.
    const { values, hostData } = JSON.parse(this.#host.getAttribute(RENDERED_DATA) ?? '{}') as Partial<Host>;
    if (hostData !== undefined) this.#host.hostData ??= hostData;
    if (values) this.#host.values = values;
  }

  hostUpdated(): void {
    const [html, { status, record }] = [this.#html, this.#model];
    if (!html) return;
    const isOwn = record === (this.#record ??= record);
    // After an error, what was typed waits for the retry.
    if (!isOwn || status === 'error' || status === 'empty') html.element.remove();
    if (!isOwn) this.#html = undefined;
    else if (status === 'ready') this.handover ??= this.#takeOver(html);
  }

  async #takeOver(html: RenderedHtml): Promise<void> {
    await Promise.race([this.#model.work.done(), new Promise((resolve) => setTimeout(resolve, TIMEOUT_MS))]);
    await html.composed();
    const view = this.#view();
    const fields = [...html.element.querySelectorAll<HTMLElement>('[data-path]')];
    const nodes = fields.map((field) => view?.state.byPath.get(field.dataset.path!));
    const elements = (await view?.elementsOf(nodes.filter((node) => node !== undefined))) ?? [];
    // The plugin may have changed since it was rendered.
    const successors = new Map(fields.map((field, index) => [field, nodes[index] && elements.shift()]));
    this.handover = undefined;
    if (!view || view !== this.#view() || html !== this.#html) return this.hostUpdated();
    this.#html = undefined;
    nodes.forEach((node, index) => {
      const hasDraft = node?.setBy === 'user' && node.definition.field?.isMultiline?.(node.props);
      if (hasDraft) html.keepAbove(fields[index]!, node.shown as string);
    });
    html.replace(successors);
  }
}
