import { html, nothing, svg, type TemplateResult } from 'lit';
import type { Place } from '../../ui/picker/drag.js';

/** How many values a dial has. One of 24 has the afternoon on an inner ring. */
export type DialSize = 12 | 24 | 60;

const RADIUS = 120;
const OUTER_RING = 99;
const INNER_RING = 63;

const stepsPerTurn = (size: DialSize): number => (size === 60 ? 60 : 12);
export const twoDigits = (value: number): string => String(value).padStart(2, '0');

function pointOf(value: number, size: DialSize): Place {
  const angle = (2 * Math.PI * value) / stepsPerTurn(size);
  const ring = size === 24 && value >= 12 ? INNER_RING : OUTER_RING;
  return { x: ring * Math.sin(angle), y: -ring * Math.cos(angle) };
}

/** The value at a place on the dial, in multiples of `step`. */
export function valueAt({ x, y }: Place, size: DialSize, step = 1): number {
  const steps = stepsPerTurn(size);
  const turns = Math.atan2(x - 0.5, 0.5 - y) / (2 * Math.PI) + 1;
  const isInner = size === 24 && Math.hypot(x - 0.5, y - 0.5) * 2 * RADIUS < (OUTER_RING + INNER_RING) / 2;
  return ((Math.round((turns * steps) / step) * step) % steps) + (isInner ? 12 : 0);
}

/** A clock face. It is for the pointer alone: the numbers above it serve keys and screen readers. */
export function dial(
  size: DialSize,
  value: number | undefined,
  isOffered: (value: number) => boolean,
  onPointerDown: (event: PointerEvent) => void,
): TemplateResult {
  const marks = Array.from({ length: size === 24 ? 24 : 12 }, (_, index) => (size === 60 ? index * 5 : index));
  const tip = value === undefined ? undefined : pointOf(value, size);
  const hand =
    tip &&
    svg`<g class="hand"><line x2=${tip.x} y2=${tip.y} /><circle r="3" /><circle cx=${tip.x} cy=${tip.y} r=${marks.includes(value!) ? 17 : 5} /></g>`;
  return html`<svg
    class="dial"
    viewBox="${-RADIUS} ${-RADIUS} ${2 * RADIUS} ${2 * RADIUS}"
    aria-hidden="true"
    @pointerdown=${onPointerDown}
  >
    ${hand ?? nothing}
    ${marks.map((mark) => {
      const { x, y } = pointOf(mark, size);
      const text = size === 12 ? mark || 12 : size === 60 || mark === 0 ? twoDigits(mark) : mark;
      return svg`<text x=${x} y=${y} opacity=${isOffered(mark) ? nothing : 0.3} class=${mark === value ? 'chosen' : size === 24 && mark >= 12 ? 'inner' : ''}>${text}</text>`;
    })}
  </svg>`;
}
