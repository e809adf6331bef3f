import { dataUrl } from '../common/data-url.js';
import { LIMITS } from '../common/limits.js';

const NAMESPACES = { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };

/** `ICON_SVG` as a URL for an `<img>`. AI Studio puts the markup into HTML, which forgives more than an image's XML. */
export function iconUrlOf(svg = ''): string | undefined {
  if (svg.length > LIMITS.luaFileBytes || !/<[a-z]/i.test(svg)) return undefined;
  // MudBlazor's own icons are bare shapes on a grid of 24.
  const whole = /<svg/i.test(svg) ? svg : `<svg viewBox="0 0 24 24">${svg}</svg>`;
  const markup = whole
    .trim()
    .replace(/(?<=<\/?)svg/gi, 'svg')
    .replace(/\bviewbox(?=\s*=)/gi, 'viewBox')
    .replaceAll('&nbsp;', '&#160;')
    .replace(/&(?!#?\w+;)/g, '&amp;')
    .replace(/<svg([^>]*)/, (_, attributes: string) => {
      const missing = Object.entries(NAMESPACES).filter(([name]) => !new RegExp(`\\s${name}\\s*=`).test(attributes));
      return `<svg${missing.map(([name, url]) => ` ${name}="${url}"`).join('')}${attributes}`;
    });
  return dataUrl('image/svg+xml', new TextEncoder().encode(markup));
}
