import type { RunLook } from '../word-tree.js';
import { numberOf } from './doc-file.js';
import type { Properties } from './doc-file.js';
import { FONT } from './doc-styles.js';
import type { DocStyle } from './doc-styles.js';

/** The codes of formatting in [MS-DOC]. */
const SPRM = { deleted: 0x0800, bold: 0x0835, italic: 0x0836, struck: 0x0837, hidden: 0x083c, shift: 0x2a48, style: 0x4a30, doubleStruck: 0x2a53 }; // prettier-ignore
/** A switch is off or on, or with this bit the same as in the style or the opposite. */
const RELATIVE = 0x80;
const MAX_STYLE_DEPTH = 16;

/** How a run of a Word 97–2003 file looks. It stores only what differs from its styles. */
export class DocLooks {
  constructor(
    readonly styles: readonly (DocStyle | undefined)[],
    readonly fonts: readonly string[],
  ) {}

  of(run: Properties, paragraphStyle: number | undefined): RunLook {
    const own = [...this.#chain(numberOf(run, SPRM.style)), run];
    const all = [...this.#chain(paragraphStyle), ...own];
    const nearest = (code: number): number | undefined =>
      all.reduce<number | undefined>((value, layer) => numberOf(layer, code) ?? value, undefined);
    const isOn = (code: number): boolean =>
      all.reduce((wasOn, layer) => {
        const value = numberOf(layer, code) ?? RELATIVE;
        return !!(value & 1) !== (!!(value & RELATIVE) && wasOn);
      }, false);
    // In a paragraph's style, bold and italic are decoration.
    const isStressed = (code: number): boolean => isOn(code) && own.some((layer) => layer.has(code));
    return {
      bold: isStressed(SPRM.bold),
      italic: isStressed(SPRM.italic),
      struck: isOn(SPRM.struck) || isOn(SPRM.doubleStruck),
      hidden: isOn(SPRM.hidden),
      deleted: isOn(SPRM.deleted),
      shift: ([undefined, 'sup', 'sub'] as const)[nearest(SPRM.shift) ?? 0],
      font: this.fonts[nearest(FONT) ?? -1],
    };
  }

  /** Older versions of Word give the mark of a comment a hidden style, though they show the comment. */
  ofNoteMark(run: Properties): RunLook {
    return this.of(new Map([...run].filter(([code]) => code !== SPRM.style)), undefined);
  }

  /** The formatting of a style and those that it is based on, the nearest last. */
  #chain(id: number | undefined): Properties[] {
    const chain: Properties[] = [];
    for (let style = this.styles[id ?? -1]; style && chain.length < MAX_STYLE_DEPTH; style = this.styles[style.base])
      chain.unshift(style.run);
    return chain;
  }
}
