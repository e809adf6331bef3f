import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { Directive, directive, type ChildPart, type ElementPart, type PartInfo } from 'lit/directive.js';

/** `inside` may rest in the empty box; `outline` fits only in small type; `above` needs lines of its own. */
export type LabelPlace = 'inside' | 'outline' | 'above';

type Draw = (place: LabelPlace, ruler: unknown) => TemplateResult;

/** A label this short fits any usable field, and is not measured. */
const ALWAYS_FITS = 12;
/** A label this long fits none. To lay out more of it on one line could take seconds. */
const NEVER_FITS = 1000;
/** The small type's share of the full size, rounded up for safety. */
const SMALL_TYPE = 0.78;
/** What the box adds beside an icon at the start or end. */
const SIDE_GAP = 12;

const owners = new WeakMap<Element, LabelPlacer>();
let observer: ResizeObserver | undefined;

/** A field that the browser skips has no width yet, and asking for one would force its layout. */
function measureShown(entries: readonly ResizeObserverEntry[]): void {
  for (const { target, contentRect } of entries) {
    if (contentRect.width > 0) owners.get(target)?.measure(target, Math.round(contentRect.width));
  }
}

/** The box cuts a long label off. This measures it on an unseen ruler, after the browser's own layout. */
class LabelPlacer extends Directive implements ReactiveController {
  /** Missing on a server, which cannot measure. */
  readonly #host: ReactiveElement | undefined;
  #place: LabelPlace = 'inside';
  #label = '';
  #ruler: Element | undefined;

  constructor(part: PartInfo) {
    super(part);
    this.#host = (part as ChildPart).options?.host as ReactiveElement | undefined;
    this.#host?.addController(this);
  }

  render(label: string, draw: Draw): TemplateResult {
    if (label.length <= ALWAYS_FITS) {
      this.watch(undefined, label);
      return draw('inside', nothing);
    }
    const measured = label.slice(0, NEVER_FITS);
    const ruler = html`<div class="ruler" ${watchedBy(this, measured)}><div data-label=${measured}></div></div>`;
    return draw(measured === label ? this.#place : 'above', ruler);
  }

  /** Has the ruler measured anew if it or its label is another. */
  watch(ruler: Element | undefined, label: string): void {
    if (ruler === this.#ruler && label === this.#label) return;
    this.hostDisconnected();
    [this.#ruler, this.#label] = [ruler, label];
    if (this.#host?.isConnected) this.hostConnected();
  }

  hostConnected(): void {
    if (!this.#ruler) return;
    owners.set(this.#ruler, this);
    (observer ??= new ResizeObserver(measureShown)).observe(this.#ruler);
  }

  hostDisconnected(): void {
    if (this.#ruler) observer?.unobserve(this.#ruler);
  }

  measure(ruler: Element, room: number): void {
    const width = ruler.firstElementChild!.scrollWidth;
    const box = ruler.parentNode!.querySelector('.box')!;
    const sides = box.querySelectorAll<HTMLElement>(':scope > .side');
    const taken = [...sides].reduce((sum, side) => sum + side.offsetWidth + SIDE_GAP, 0);
    const liftedWidth = width * SMALL_TYPE + (box.matches('.underlined') ? taken : 0);
    const place = width + taken <= room ? 'inside' : liftedWidth <= room ? 'outline' : 'above';
    if (place === this.#place) return;
    this.#place = place;
    // A change of height in this frame would upset a host's own resize observers.
    requestAnimationFrame(() => this.#host!.requestUpdate());
  }
}

/** Lit's `ref` would do, but as an asynchronous directive it makes every field slower to draw. */
const watchedBy = directive(
  class extends Directive {
    render(placer: LabelPlacer, label: string): void {
      void [placer, label];
    }

    override update({ element }: ElementPart, [placer, label]: [LabelPlacer, string]): void {
      placer.watch(element, label);
    }
  },
);

export const withLabelPlace = directive(LabelPlacer);
