import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { readColor } from '../../formats/color-value.js';
import { styleMap } from '../../ui/style-map.js';
import type { ColorEditor } from './color-editor.js';
import { toHsva, writeColor } from './color-model.js';

const HUES = [0, 28, 50, 110, 165, 195, 222, 270, 320];
const hsl = (hue: number, saturation: number, lightness: number): string =>
  writeColor(toHsva({ notation: 'hsl', channels: [hue, saturation, lightness, 1] }), 'hex');

const GRID = [
  ...HUES.map((_, index) => hsl(0, 0, 100 - (100 * index) / (HUES.length - 1))),
  ...[88, 76, 63, 50, 36, 22].flatMap((lightness) => HUES.map((hue) => hsl(hue, 85, lightness))),
];

const PALETTE = {
  red: '#E53935',
  orange: '#FB8C00',
  yellow: '#FDD835',
  lime: '#9CCC65',
  green: '#43A047',
  teal: '#00897B',
  cyan: '#00BCD4',
  blue: '#1E88E5',
  indigo: '#3949AB',
  purple: '#8E24AA',
  pink: '#EC407A',
  brown: '#795548',
  black: '#000000',
  gray: '#9E9E9E',
  white: '#FFFFFF',
};

/** Radio buttons know only next and previous, so up and down would move sideways. */
function moveByRow(event: KeyboardEvent, columns: number): void {
  const step = { ArrowDown: columns, ArrowUp: -columns }[event.key];
  if (!step) return;
  event.preventDefault();
  const radios = [...(event.currentTarget as Element).querySelectorAll('input')];
  const next = radios[radios.indexOf(event.target as HTMLInputElement) + step];
  next?.focus();
  next?.click();
}

/** Fixed colours to choose from. Each keeps the opacity that is set. */
export function swatches(view: 'grid' | 'palette', editor: ColorEditor): TemplateResult {
  const { color, localize } = editor;
  const columns = view === 'grid' ? HUES.length : 5;
  const choices =
    view === 'grid'
      ? GRID.map((hex) => ({ hex, name: hex }))
      : Object.entries(PALETTE).map(([key, hex]) => ({ hex, name: localize(`color.${key as keyof typeof PALETTE}`) }));
  const current = editor.isEmpty ? '' : writeColor({ ...color, alpha: 1 }, 'hex');
  const choose = (hex: string): void => {
    editor.change({ ...toHsva(readColor(hex)!), alpha: color.alpha });
    editor.endGesture();
  };
  return html`<div
    class="swatches ${view}"
    role="radiogroup"
    aria-label=${localize(`color.${view}`)}
    style=${styleMap({ '--_columns': columns })}
    @keydown=${(event: KeyboardEvent) => moveByRow(event, columns)}
  >
    ${choices.map(
      ({ hex, name }) =>
        html`<input
          type="radio"
          name="swatch"
          aria-label=${name}
          title=${name}
          style=${styleMap({ backgroundColor: hex })}
          .checked=${live(hex === current)}
          @change=${() => choose(hex)}
        />`,
    )}
  </div>`;
}
