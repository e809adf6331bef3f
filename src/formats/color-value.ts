const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const FUNCTION = /^(rgb|hsl)a?\(([^()]{5,100})\)$/i;
const CHANNEL = /^(-?(?:\d+\.?\d*|\.\d+))(%|deg)?$/i;

/** Red, green and blue up to 255, or hue in degrees with saturation and lightness up to 100; then alpha up to 1. */
export interface ColorReading {
  notation: 'hex' | 'rgb' | 'hsl';
  channels: [number, number, number, number];
}

function readHex(digits: string): number[] {
  const pairs = (digits.length < 5 ? digits.replace(/./g, '$&$&') : digits).match(/../g) ?? [];
  return pairs.map((pair, index) => parseInt(pair, 16) / (index === 3 ? 255 : 1));
}

/** One argument of `rgb()` or `hsl()`; NaN where it is malformed or out of range. */
function readChannel(argument: string, index: number, hsl: boolean): number {
  const [, digits, unit] = CHANNEL.exec(argument) ?? [];
  if (hsl && index === 0) return unit === '%' ? NaN : ((Number(digits) % 360) + 360) % 360;
  const max = index === 3 ? 1 : hsl ? 100 : 255;
  const value = unit === '%' ? (Number(digits) * max) / 100 : unit ? NaN : Number(digits);
  return value >= 0 && value <= max ? value : NaN;
}

/** Reads a hex, `rgb()`, `rgba()`, `hsl()` or `hsla()` colour. */
export function readColor(text: string): ColorReading | undefined {
  const hex = HEX.exec(text.trim())?.[1];
  const [, name = 'hex', list = ''] = FUNCTION.exec(text.trim()) ?? [];
  const notation = name.toLowerCase() as ColorReading['notation'];
  const values = hex
    ? readHex(hex)
    : list
        .trim()
        .split(/\s*[,/]\s*|\s+/)
        .map((argument, index) => readChannel(argument, index, notation === 'hsl'));
  if (values.length === 3) values.push(1);
  if (values.length !== 4 || values.some(Number.isNaN)) return undefined;
  return { notation, channels: values as ColorReading['channels'] };
}

/** The trimmed text if it is a colour, `''` if it is blank, and otherwise undefined. */
export function normalizeColor(text: string): string | undefined {
  const trimmed = text.trim();
  return !trimmed || readColor(trimmed) ? trimmed : undefined;
}
