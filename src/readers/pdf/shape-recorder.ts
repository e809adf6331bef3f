import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { areaOf, holds } from './geometry.js';
import type { Box, Matrix } from './geometry.js';

/** A drawing of about a letter's size. */
export interface Shape extends Box {
  /** A `frame` is the outline of a square or circle, and `strokes` are slanted lines, as in a cross. A `mark` is a stamp or the like. */
  readonly kind: 'frame' | 'round-frame' | 'tick' | 'strokes' | 'patch' | 'image' | 'mark';
}

interface Path extends Box {
  sides: number;
  /** Their lengths. */
  readonly slants: number[];
  curves: number;
}

/** In points. */
const [THICKEST_RULE, LARGEST_SHAPE] = [2, 20];
/** In points. A line that is as broad as a small letter is high shades the text on it. */
const THINNEST_BAND = 6;
/** As a part of the page. A smaller image is an icon or a bullet; a signature or a letterhead is larger. */
const SMALLEST_PICTURE = 0.01;
/** A page with more is a map or a chart, and its drawings say nothing about the text. */
const [MOST, MOST_PICTURES] = [4000, 100];

const STROKING = new Set<number>([OPS.stroke, OPS.closeStroke]);
const FILLING = new Set<number>([OPS.fill, OPS.eoFill]);
const BOTH = new Set<number>([OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke]);
const CURVES = new Set<number>([OPS.curveTo, OPS.curveTo2, OPS.curveTo3]);
const FILL_COLOURS = new Set<number>([
  OPS.setFillGray,
  OPS.setFillRGBColor,
  OPS.setFillCMYKColor,
  OPS.setFillColor,
  OPS.setFillColorN,
]);

/** Takes down the drawings that bear on a page's text: a table's rules, and what may be a tick box or a tick. */
export class ShapeRecorder {
  readonly rules: Box[] = [];
  readonly small: Shape[] = [];
  /** Images that are large enough to hold text. */
  readonly pictures: Box[] = [];
  #paths: Path[] = [];
  #point = [0, 0];
  #pen = { fillsWhite: false, width: 1 };
  readonly #savedPens: { fillsWhite: boolean; width: number }[] = [];
  readonly #view: Box;

  constructor(view: Box) {
    this.#view = view;
  }

  operate(operator: number, args: readonly number[], ctm: Matrix): void {
    if (operator === OPS.moveTo) this.#moveTo(args[0]!, args[1]!, ctm);
    else if (operator === OPS.lineTo) this.#lineTo(args[0]!, args[1]!, ctm);
    else if (CURVES.has(operator)) this.#lineTo(args.at(-2)!, args.at(-1)!, ctm, true);
    else if (operator === OPS.rectangle) this.#rectangle(args, ctm);
    else if (operator === OPS.endPath) this.#paths = [];
    else if (operator === OPS.save) this.#savedPens.push({ ...this.#pen });
    else if (operator === OPS.restore) this.#pen = this.#savedPens.pop() ?? { fillsWhite: false, width: 1 };
    else if (operator === OPS.setLineWidth) this.#pen.width = args[0]!;
    else if (operator === OPS.endInlineImage) this.addImage(ctm);
    else if (FILL_COLOURS.has(operator))
      this.#pen.fillsWhite = args.every((part) => (args.length === 4 ? part < 0.2 : part > 0.8));
    else if (STROKING.has(operator) || FILLING.has(operator) || BOTH.has(operator)) {
      const isBand = this.#pen.width * Math.sqrt(Math.abs(ctm[0] * ctm[3] - ctm[1] * ctm[2])) >= THINNEST_BAND;
      this.#paint(!FILLING.has(operator) && !isBand, !STROKING.has(operator) && !this.#pen.fillsWhite);
    }
  }

  addImage(ctm: Matrix): void {
    this.#rectangle([0, 0, 1, 1], ctm);
    const box = this.#paths.pop()!;
    if (areaOf(box) > SMALLEST_PICTURE * areaOf(this.#view) && this.pictures.length < MOST_PICTURES)
      this.pictures.push(box);
    this.#addSmall(box, 'image');
  }

  #paint(isStroked: boolean, isFilled: boolean): void {
    const paths = this.#paths;
    this.#paths = [];
    if (!isStroked && !isFilled) return;
    // An outline may also be the area between two squares.
    const [outer, inner] = paths;
    const isRing =
      paths.length === 2 &&
      [outer!, inner!].every(({ sides, slants, curves }) => sides >= 3 && !slants.length && !curves);
    if (
      isRing &&
      isFilled &&
      Math.abs(outer!.left - inner!.left) < THICKEST_RULE &&
      Math.abs(outer!.top - inner!.top) < THICKEST_RULE
    ) {
      return this.#addSmall(outer!, 'frame');
    }
    for (const path of paths) {
      const { left, bottom, right, top, sides, slants, curves } = path;
      // An arrowhead has two legs of the same length.
      const isTick = slants.length === 2 && !sides && !curves && Math.max(...slants) > 1.4 * Math.min(...slants);
      if (slants.length) this.#addSmall(path, isTick ? 'tick' : 'strokes');
      else if (!curves && Math.min(right - left, top - bottom) <= THICKEST_RULE) this.#addRule(path);
      else if (Math.max(right - left, top - bottom) <= LARGEST_SHAPE) {
        if (isStroked && (sides >= 3 || curves >= 4)) this.#addSmall(path, sides >= 3 ? 'frame' : 'round-frame');
        if (isFilled || sides + curves < 3) this.#addSmall(path, 'patch');
      } else if (isStroked && sides >= 3) {
        for (const side of [{ right: left }, { left: right }, { top: bottom }, { bottom: top }])
          this.#addRule({ ...path, ...side });
      }
    }
  }

  #addRule(box: Box): void {
    const [width, height] = [box.right - box.left, box.top - box.bottom];
    const isUnderscore = width > THICKEST_RULE && height < 0.6;
    if ((isUnderscore || Math.max(width, height) > 2 * THICKEST_RULE) && this.rules.length < MOST) this.rules.push(box);
  }

  #addSmall({ left, bottom, right, top }: Box, kind: Shape['kind']): void {
    const isSmall = Math.max(right - left, top - bottom) <= LARGEST_SHAPE;
    if (isSmall && holds(this.#view, left, bottom) && this.small.length < MOST)
      this.small.push({ left, bottom, right, top, kind });
  }

  #rectangle([x = 0, y = 0, width = 0, height = 0]: readonly number[], ctm: Matrix): void {
    this.#moveTo(x, y, ctm);
    this.#lineTo(x + width, y, ctm);
    this.#lineTo(x + width, y + height, ctm);
    this.#lineTo(x, y + height, ctm);
  }

  #moveTo(u: number, v: number, ctm: Matrix): void {
    const [x, y] = (this.#point = onPage(u, v, ctm));
    this.#paths.push({ left: x, bottom: y, right: x, top: y, sides: 0, slants: [], curves: 0 });
  }

  #lineTo(u: number, v: number, ctm: Matrix, isCurve = false): void {
    const path = this.#paths.at(-1);
    if (!path) return;
    const [fromX = 0, fromY = 0] = this.#point;
    const [x, y] = (this.#point = onPage(u, v, ctm));
    if (isCurve) path.curves += 1;
    else if (Math.min(Math.abs(x - fromX), Math.abs(y - fromY)) > 1) path.slants.push(Math.hypot(x - fromX, y - fromY));
    else path.sides += 1;
    path.left = Math.min(path.left, x);
    path.right = Math.max(path.right, x);
    path.bottom = Math.min(path.bottom, y);
    path.top = Math.max(path.top, y);
  }
}

function onPage(u: number, v: number, ctm: Matrix): [number, number] {
  return [ctm[0] * u + ctm[2] * v + ctm[4], ctm[1] * u + ctm[3] * v + ctm[5]];
}
