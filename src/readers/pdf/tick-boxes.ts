import { UNCLEAR_BOX } from '../markdown/inline.js';
import { holds, turned } from './geometry.js';
import type { Box, Glyph } from './geometry.js';
import type { Shape } from './shape-recorder.js';

const EMPTY_BOX = /^[☐□◻❏❐❑❒○◯❍]$/;
const TICK = /^[xX×✓✔✕✖✗✘√●•■]$/;
/** More than a form has; a chart's markers may be thousands. */
const MOST_BOXES = 300;

const middleOf = ({ left, bottom, right, top }: Box): [number, number] => [(left + right) / 2, (bottom + top) / 2];

/** A tick of the pen may be much larger than its box, and one stroke may tick several. */
const covers = (shape: Shape, box: Box): boolean => shape.kind === 'mark' && holds(shape, ...middleOf(box));

/** The glyphs, which are written at `angle`, with a sign for each tick box or small image that stands in a line. */
export function withTickBoxes(written: Glyph[], drawn: readonly Shape[], angle: number): Glyph[] {
  const shapes = drawn.map((shape) => ({ ...turned(shape, angle), kind: shape.kind }));
  const glyphs = withMarkedLetterBoxes(written, shapes);
  const drawnTicks = shapes.filter(({ kind }) => kind === 'tick').slice(0, MOST_BOXES);
  const candidates = shapes.filter((shape) => {
    const { left, bottom, right, top, kind } = shape;
    const [width, height] = [right - left, top - bottom];
    // A browser prints a ticked box as a patch of colour with a white tick.
    const isBox =
      /frame|image/.test(kind) || (kind === 'patch' && drawnTicks.some((tick) => holds(shape, ...middleOf(tick))));
    return isBox && height >= 5 && Math.abs(width - height) < height / 4;
  });
  if (!candidates.length || candidates.length > MOST_BOXES) return glyphs;

  const boxes: Shape[] = [];
  for (const shape of candidates.sort((a, b) => Number(a.kind === 'image') - Number(b.kind === 'image'))) {
    if (!boxes.some((box) => holds(box, ...middleOf(shape)))) boxes.push(shape);
  }
  const ticks = new Set<Glyph>();
  const signs = boxes.flatMap((box): Glyph[] => {
    const [x, y] = middleOf(box);
    const height = box.top - box.bottom;
    // Squares that touch are a grid, for one letter each.
    if (boxes.some((other) => other !== box && (holds(other, box.right + 1, y) || holds(other, box.left - 1, y))))
      return [];
    const line = glyphs.filter(({ baseline, size }) => Math.abs(baseline + size / 3 - y) < Math.max(size, height) / 2);
    const inside = line.filter(({ start, end }) => holds(box, (start + end) / 2, y));
    const distance = ({ start }: Glyph): number => Math.abs(start - x);
    const [label] = line.filter((glyph) => !inside.includes(glyph)).sort((a, b) => distance(a) - distance(b));
    if (!label || inside.some(({ text }) => /[\p{L}\p{N}]/u.test(text) && !TICK.test(text))) return [];
    if (box.kind === 'round-frame' && distance(label) > 2 * height) return [];

    for (const glyph of inside) ticks.add(glyph);
    const marks = shapes.filter(
      (shape) => !shape.kind.endsWith('frame') && (holds(box, ...middleOf(shape)) || covers(shape, box)),
    );
    const text = box.kind === 'image' ? (inside[0]?.text ?? '[Image]') : stateOf(marks, inside);
    return [{ ...label, text, start: box.left, end: box.right - label.size / 4, spaceEnd: undefined }];
  });
  return glyphs.filter((glyph) => !ticks.has(glyph)).concat(signs);
}

/** A box that is a letter of a font is ticked by what is drawn, stamped or typed over it. */
function withMarkedLetterBoxes(glyphs: Glyph[], shapes: readonly Shape[]): Glyph[] {
  const boxes = glyphs.filter(({ text }) => text >= '□' && EMPTY_BOX.test(text)).slice(0, MOST_BOXES);
  if (!boxes.length) return glyphs;
  const letters = glyphs.filter(({ text }) => TICK.test(text));
  const drawn = shapes.filter(({ kind }) => /tick|strokes|mark|image/.test(kind));
  const ticks = new Set<Glyph>();
  for (const glyph of boxes) {
    const { start, end, baseline, size } = glyph;
    const box = { left: start, right: end, bottom: baseline - size / 5, top: baseline + size };
    const inside = letters.filter((tick) => holds(box, (tick.start + tick.end) / 2, tick.baseline + tick.size / 3));
    const marks = drawn.filter((shape) => holds(box, ...middleOf(shape)) || covers(shape, box));
    if (inside.length || marks.length) glyph.text = stateOf(marks, inside);
    for (const tick of inside) ticks.add(tick);
  }
  return glyphs.filter((glyph) => !ticks.has(glyph));
}

function stateOf(marks: readonly Shape[], inside: readonly Glyph[]): string {
  const letters = inside.map(({ text }) => text).join('');
  if (/[☑☒]/.test(letters) || TICK.test(letters) || marks.some(({ kind }) => kind === 'strokes' || kind === 'tick'))
    return '☒';
  return marks.length || /[^☐]/.test(letters) ? UNCLEAR_BOX : '☐';
}
