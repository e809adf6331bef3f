import { html, type TemplateResult } from 'lit';
import { unsafeSVG } from 'lit/directives/unsafe-svg.js';
import { loadIcon, type IconShape } from '../common/icon-catalog.js';
import type { IconSource } from '../ui/icon.js';
import { noteDownload } from './server-dom.js';

/** Plugins can name any number of icons that do not exist. */
const MOST_KNOWN = 20_000;

const known = new Map<string, readonly IconShape[] | undefined>();

function shapesOf(source: IconSource): readonly IconShape[] | undefined {
  if (typeof source !== 'string') return source;
  if (known.size > MOST_KNOWN) known.clear();
  if (!known.has(source)) {
    const remember = (shapes?: readonly IconShape[]): unknown => known.set(source, shapes);
    noteDownload(loadIcon(source).then(remember, () => remember()));
  }
  return known.get(source);
}

/** The shapes come from the library's own catalogue, never from a plugin. */
export function drawShapes(source: IconSource, fallback: readonly IconShape[] = []): TemplateResult {
  const markup = (shapesOf(source) ?? fallback).map(([tag, attributes]) => {
    return `<${tag}${Object.entries(attributes).reduce((all, [name, value]) => `${all} ${name}="${value}"`, '')}/>`;
  });
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">${unsafeSVG(markup.join(''))}</svg>`;
}
