import { html, noChange, type TemplateResult } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import { loadIcon, type IconShape } from '../common/icon-catalog.js';
import { trackWork } from './work.js';

/** A plugin's identifier such as `Icons.Material.Filled.Home`, or one of the library's own glyphs. */
export type IconSource = string | readonly IconShape[];

const loaded = new Map<string, readonly IconShape[]>();

function draw(svg: Element, shapes: readonly IconShape[] = []): void {
  svg.replaceChildren(
    ...shapes.map(([tag, attributes]) => {
      const shape = document.createElementNS(svg.namespaceURI, tag);
      for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, value);
      return shape;
    }),
  );
}

class Shapes extends Directive {
  #source: IconSource | undefined;

  render(source: IconSource, fallback?: readonly IconShape[]): unknown {
    void [source, fallback];
    return noChange;
  }

  override update({ element, options }: ElementPart, [source, fallback]: Parameters<this['render']>): unknown {
    if (source === this.#source) return noChange;
    this.#source = source;
    const known = typeof source === 'string' ? loaded.get(source) : source;
    draw(element, known);
    if (!known)
      void trackWork((options?.host as Element) ?? element, 'render', this.#load(element, `${source}`, fallback));
    return noChange;
  }

  async #load(svg: Element, identifier: string, fallback?: readonly IconShape[]): Promise<void> {
    // An icon is decoration, so a failed download only leaves its place empty until the next render.
    const shapes = await loadIcon(identifier).catch(() => null);
    if (shapes) loaded.set(identifier, shapes);
    if (this.#source !== identifier) return;
    draw(svg, shapes ?? fallback);
    if (shapes === null) this.#source = undefined;
  }
}

const shapes = directive(Shapes);

/** A server has no element to draw into. */
export const iconOverride: { draw?: typeof icon } = {};

/** An inline icon in the text colour, sized by `--_icon-size`. `fallback` stands in for an unknown identifier. */
export function icon(source: IconSource, fallback?: readonly IconShape[]): TemplateResult {
  if (iconOverride.draw) return iconOverride.draw(source, fallback);
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true" ${shapes(source, fallback)}></svg>`;
}
