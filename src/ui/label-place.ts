import { html, nothing, type TemplateResult } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { ref } from 'lit/directives/ref.js';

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
class LabelPlacer extends AsyncDirective {
  #place: LabelPlace = 'inside';
  #label = '';
  #draw!: Draw;
  #ruler: Element | undefined;

  render(label: string, draw: Draw): TemplateResult {
    this.#draw = draw;
    if (label !== this.#label) this.#watch(this.#ruler);
    this.#label = label;
    if (label.length <= ALWAYS_FITS) return draw('inside', nothing);
    const measured = label.slice(0, NEVER_FITS);
    const ruler = html`<div class="ruler" ${ref(this.#watch)}><div data-label=${measured}></div></div>`;
    return draw(measured === label ? this.#place : 'above', ruler);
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
    requestAnimationFrame(() => this.isConnected && this.setValue(this.render(this.#label, this.#draw)));
  }

  readonly #watch = (ruler: Element | undefined): void => {
    if (this.#ruler) observer?.unobserve(this.#ruler);
    this.#ruler = ruler;
    if (!ruler) return;
    owners.set(ruler, this);
    observer ??= new ResizeObserver(measureShown);
    observer.observe(ruler);
  };
}

export const withLabelPlace = directive(LabelPlacer);
