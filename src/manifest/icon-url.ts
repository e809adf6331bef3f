import { dataUrl } from '../common/data-url.js';
import { LIMITS } from '../common/limits.js';

const NAMESPACES = { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };
/** Editors leave such as `inkscape:label` behind. Any namespace will do for those. */
const PREFIX = /[<\s](?!xmlns:|xml:)([a-z]\w{0,20}):[a-z]/gi;
const MAX_PREFIXES = 50;

/** `ICON_SVG` as a URL for an `<img>`. AI Studio puts the markup into HTML, which forgives more than an image's XML. */
export function iconUrlOf(svg = ''): string | undefined {
  if (svg.length > LIMITS.luaFileBytes || !/<[a-z]/i.test(svg)) return undefined;
  // MudBlazor's own icons are bare shapes on a grid of 24.
  const whole = /<svg/i.test(svg) ? svg : `<svg viewBox="0 0 24 24">${svg}</svg>`;
  const prefixes = [...new Set(Array.from(svg.matchAll(PREFIX), ([, prefix]) => prefix))].slice(0, MAX_PREFIXES);
  const namespaces = {
    ...Object.fromEntries(prefixes.map((prefix) => [`xmlns:${prefix}`, `urn:${prefix}`])),
    ...NAMESPACES,
  };
  const markup = whole
    .trim()
    .replace(/(?<=<\/?)svg/gi, 'svg')
    .replace(/\bviewbox(?=\s*=)/gi, 'viewBox')
    .replace(/<[a-z][^<>]*/gi, quoteAttributes)
    // XML knows five named characters, unless the file declares more.
    .replace(svg.includes('<!ENTITY') ? /&(?!#?\w+;)/g : /&(?!(?:#\w+|amp|lt|gt|quot|apos);)/g, '&amp;')
    .replace(/<svg([^>]*)/, (_, attributes: string) => {
      const missing = Object.entries(namespaces).filter(([name]) => !new RegExp(`\\s${name}\\s*=`).test(attributes));
      return `<svg${missing.map(([name, url]) => ` ${name}="${url}"`).join('')}${attributes}`;
    });
  return dataUrl('image/svg+xml', new TextEncoder().encode(markup));
}

const quoteAttributes = (tag: string): string =>
  tag.replace(/"[^"]*"|'[^']*'|=([^\s"'/]+)/g, (match, bare?: string) => (bare ? `="${bare}"` : match));
