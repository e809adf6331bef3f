import { ByteReader } from '../../binary/byte-reader.js';
import { builtInFormat, formatNumber } from './cell-format.js';
import { cellText } from './cell-text.js';
import type { CellContent, CellFont } from './cell-text.js';

const ERRORS: Partial<Record<number, string>> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
  0x2a: '#N/A',
};
const scratch = new DataView(new ArrayBuffer(8));

export const errorText = (code: number): string => ERRORS[code] ?? '#ERROR!';
export const booleanText = (value: number): string => (value ? 'TRUE' : 'FALSE');

/** Excel's short form of a number: 30 bits of an integer or of a double, perhaps in hundredths. */
export function rkNumber(rk: number): number {
  scratch.setInt32(0, rk & ~3);
  return (rk & 2 ? rk >> 2 : scratch.getFloat64(0)) / (rk & 1 ? 100 : 1);
}

export function fontOf(flags: number, shift: number, name: string): CellFont {
  return { name, struck: !!(flags & 8), shift: ([undefined, 'sup', 'sub'] as const)[shift] };
}

/** What the sheets of an XLS or XLSB workbook share. */
export class BinaryWorkbook {
  readonly strings: CellContent[] = [];
  readonly formats = new Map<number, string>();
  readonly fonts: CellFont[] = [];
  /** The ids that each cell style refers to. */
  readonly styles: { font: number; format: number }[] = [];
  from1904 = false;

  /** `runs` holds pairs of a position and the font that starts there. */
  richText(text: string, runs: Uint8Array): CellContent {
    if (!runs.length) return text;
    const reader = new ByteReader(runs);
    const starts = [
      { at: 0, font: -1 },
      ...reader.list(runs.length >> 2, () => ({ at: reader.u16(), font: reader.u16() })),
    ];
    if (starts.some(({ at }, index) => index && at < starts[index - 1]!.at)) return text;
    return starts.map(({ at, font }, index) => ({
      text: text.slice(at, starts[index + 1]?.at),
      font: this.fonts[font],
    }));
  }

  text(content: CellContent, style: number): string {
    return cellText(content, this.fonts[this.styles[style]?.font ?? -1]);
  }

  number(value: number, style: number): string {
    const id = this.styles[style]?.format ?? 0;
    return this.text(formatNumber(String(value), this.formats.get(id) || builtInFormat(id), this.from1904), style);
  }

  string(index: number, style: number): string {
    const content = this.strings[index];
    if (content === undefined) throw new RangeError('A shared string is missing.');
    return this.text(content, style);
  }
}
