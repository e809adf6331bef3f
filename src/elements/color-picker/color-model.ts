import type { ColorReading } from '../../formats/color-value.js';

export type Notation = ColorReading['notation'];
export type Channels = ColorReading['channels'];

/** Hue in degrees; saturation, brightness and alpha from 0 to 1. Not rounded, so that no RGB colour is lost in it. */
export interface Hsva {
  hue: number;
  saturation: number;
  brightness: number;
  alpha: number;
}

/** Grey has no hue and black no saturation: those stay as they are in `previous`, so that no slider jumps. */
export function toHsva({ notation, channels }: ColorReading, previous?: Hsva): Hsva {
  const alpha = channels[3];
  if (notation === 'hsl') {
    const lightness = channels[2] / 100;
    const brightness = lightness + (channels[1] / 100) * Math.min(lightness, 1 - lightness);
    return { hue: channels[0], saturation: brightness && 2 * (1 - lightness / brightness), brightness, alpha };
  }
  const [red, green, blue] = channels;
  const max = Math.max(red, green, blue);
  const spread = max - Math.min(red, green, blue);
  const sector =
    max === red ? (green - blue) / spread + 6 : max === green ? (blue - red) / spread + 2 : (red - green) / spread + 4;
  return {
    hue: spread ? (sector % 6) * 60 : (previous?.hue ?? 0),
    saturation: max ? spread / max : (previous?.saturation ?? 0),
    brightness: max / 255,
    alpha,
  };
}

/** The rounded numbers that a notation writes. */
export function toChannels({ hue, saturation, brightness, alpha }: Hsva, notation: Notation): Channels {
  const rgb = (shift: number): number => {
    const sector = (shift + hue / 60) % 6;
    return 255 * brightness * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  };
  const lightness = brightness * (1 - saturation / 2);
  const reach = Math.min(lightness, 1 - lightness);
  const values =
    notation === 'hsl' ? [hue, reach && (100 * (brightness - lightness)) / reach, 100 * lightness] : [5, 3, 1].map(rgb);
  return [...values.map(Math.round), notation === 'hex' ? alpha : +alpha.toFixed(2)] as Channels;
}

/** The colour as CSS text. Alpha is written only where it is not 1. */
export function writeChannels([first, second, third, alpha]: Channels, notation: Notation): string {
  if (notation === 'hex') {
    const bytes = [first, second, third, ...(alpha < 1 ? [Math.round(alpha * 255)] : [])];
    return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`.toUpperCase();
  }
  const unit = notation === 'hsl' ? '%' : '';
  const list = `${first}, ${second}${unit}, ${third}${unit}`;
  return alpha < 1 ? `${notation}a(${list}, ${alpha})` : `${notation}(${list})`;
}

export const writeColor = (color: Hsva, notation: Notation): string =>
  writeChannels(toChannels(color, notation), notation);
