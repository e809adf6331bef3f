import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { reportIfBug } from '../report-bug.js';
import { failsChecksum } from './checksum.js';
import type { Stream } from './checksum.js';
import { FontDecoder, LOST } from './font-decoder.js';
import type { Font } from './font-decoder.js';
import { holds } from './geometry.js';
import type { Box, Glyph, Matrix } from './geometry.js';
import { ShapeRecorder } from './shape-recorder.js';

/** The part of pdf.js's text state that places letters. */
interface TextState {
  readonly font: Font;
  readonly fontSize: number;
  readonly fontMatrix: Matrix;
  readonly charSpacing: number;
  readonly wordSpacing: number;
  readonly textHScale: number;
  translateTextMatrix(x: number, y: number): void;
}

/** Text that is turned by less than this many degrees, as on a scan, belongs to the same lines. */
const SKEW = 5;

/** Takes down what one page draws. pdf.js calls it through the patches in scripts/build/patched-pdfjs.mjs. */
export class PageRecorder {
  readonly shapes: ShapeRecorder;
  isDamaged = false;
  readonly #view: Box;
  readonly #glyphs: Glyph[] = [];
  readonly #decoders = new Map<Font, FontDecoder>();
  readonly #angles: number[] = [];
  /** The open marked contents: where each starts, and the text that its glyphs stand for. */
  readonly #marks: { from: number; text: string | undefined }[] = [];
  #order = 0;
  #opens = false;
  #isMirrored = true;

  constructor(view: Box) {
    this.#view = view;
    this.shapes = new ShapeRecorder(view);
  }

  /** pdf.js calls the recorder through this. It would make a bug of ours look like its own error about the file. */
  guard(record: () => void): void {
    try {
      record();
    } catch (error) {
      reportIfBug(error);
      throw error;
    }
  }

  check(stream: Stream): void {
    try {
      this.isDamaged ||= failsChecksum(stream);
    } catch (error) {
      reportIfBug(error);
      this.isDamaged = true;
    }
  }

  /** `matrix` maps a square of the font's size, at the current place, onto the page. */
  showText(state: TextState, matrix: Matrix, chars: unknown, extraSpacing: number): void {
    if (typeof chars !== 'string') return void (this.isDamaged = true);
    const { font, fontSize, textHScale } = state;
    const { vertical } = font;
    const [a, b, c, d, x, y] = matrix;
    // One unit of text space, in the direction of writing.
    const [dx, dy] = vertical ? [-c / fontSize, -d / fontSize] : [a / fontSize, b / fontSize];
    const sign = Math.sign(fontSize);
    const scale = Math.hypot(dx, dy) * sign;
    const angle = this.#knownAngle(Math.round((Math.atan2(dy * sign, dx * sign) * 180) / Math.PI));
    const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
    const [origin, baseline] = [x * cos + y * sin, y * cos - x * sin];
    const unit = state.fontMatrix[0] * fontSize;
    this.#isMirrored &&= a * d < b * c && !font.isType3Font && state.fontMatrix[3] > 0;
    const spacingSign = vertical ? -1 : 1;

    let decoder = this.#decoders.get(font);
    if (!decoder) this.#decoders.set(font, (decoder = new FontDecoder(font)));
    const size = decoder.sizeOf(Math.hypot(c, d), Math.abs(unit * scale));
    let offset = 0;
    for (const drawn of decoder.glyphsOf(chars)) {
      const width = (vertical && drawn.vmetric ? -drawn.vmetric[0] : drawn.width) * unit;
      const spacing = state.charSpacing + (drawn.originalCharCode === 0x20 ? state.wordSpacing : 0);
      const next = offset + width + spacing * spacingSign;
      const text = decoder.textOf(drawn);
      const middle = offset + width / 2;
      if (text === ' ') {
        const last = this.#glyphs.at(-1);
        if (last) last.spaceEnd ??= origin + next * scale;
      } else if (text && size > 0 && holds(this.#view, x + middle * dx, y + middle * dy)) {
        const glyph = {
          text,
          start: origin + offset * scale,
          end: origin + (offset + width) * scale,
          baseline,
          size,
          angle,
          order: this.#order++,
          spaceEnd: undefined,
          opens: this.#opens,
        };
        this.#opens = false;
        this.#glyphs.push(glyph);
        decoder.shown.push(glyph);
      }
      offset = next;
    }
    if (vertical) state.translateTextMatrix(0, -offset - extraSpacing);
    else state.translateTextMatrix((offset + extraSpacing) * textHScale, 0);
  }

  showImage(ctm: Matrix): void {
    this.shapes.addImage(ctm);
  }

  operate(operator: number, args: readonly unknown[], ctm: Matrix, decode: (bytes: string) => string): void {
    if (operator === OPS.beginText) this.#opens = true;
    else if (operator === OPS.beginMarkedContent || operator === OPS.beginMarkedContentProps) {
      const actual = (args[1] as { get?(key: string): unknown } | undefined)?.get?.('ActualText');
      this.#marks.push({ from: this.#glyphs.length, text: typeof actual === 'string' ? decode(actual) : undefined });
    } else if (operator === OPS.endMarkedContent) {
      const mark = this.#marks.pop();
      if (mark?.text?.trim() && !mark.text.includes(LOST)) this.#replace(mark.from, mark.text.trim());
    } else this.shapes.operate(operator, args as number[], ctm);
  }

  /** In the order of drawing. */
  finish(): Glyph[] {
    for (const decoder of this.#decoders.values()) decoder.markIfGarbled();
    if (this.#isMirrored) for (const glyph of this.#glyphs) glyph.baseline *= -1;
    return this.#glyphs;
  }

  /** A ligature or a syllable may say which letters it stands for. */
  #replace(from: number, text: string): void {
    const [first, ...others] = this.#glyphs.slice(from);
    if (!first || others.some(({ baseline }) => Math.abs(baseline - first.baseline) > first.size)) return;
    const whole = { ...first, text, spaceEnd: this.#glyphs.at(-1)!.spaceEnd };
    for (const { start, end } of others)
      [whole.start, whole.end] = [Math.min(whole.start, start), Math.max(whole.end, end)];
    this.#glyphs.length = from;
    this.#glyphs.push(whole);
    this.#order = first.order + 1;
  }

  #knownAngle(angle: number): number {
    const known = this.#angles.find((other) => Math.abs(((other - angle + 540) % 360) - 180) < SKEW);
    if (known !== undefined || Number.isNaN(angle)) return known ?? 0;
    const square = Math.round(angle / 90) * 90;
    this.#angles.push(Math.abs(angle - square) < SKEW ? square : angle);
    return this.#angles.at(-1)!;
  }
}
