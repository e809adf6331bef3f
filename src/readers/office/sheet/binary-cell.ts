import { ByteReader } from '../../binary/byte-reader.js';
import { builtInFormat, formatNumber } from './cell-format.js';
import { cellText, richCellText } from './sheet.js';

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

/** What the sheets of an XLS or XLSB workbook share. */
export class BinaryWorkbook {
  readonly strings: string[] = [];
  readonly formats = new Map<number, string>();
  /** The id of each cell style's number format. */
  readonly styles: number[] = [];
  /** For each font: 1 if it is raised, 2 if it is lowered. */
  readonly fontShifts: number[] = [];
  from1904 = false;

  /** `runs` holds pairs of a position and the font that starts there. */
  richText(text: string, runs: Uint8Array): string {
    if (!runs.length) return cellText(text);
    const reader = new ByteReader(runs);
    const starts = [
      { at: 0, font: -1 },
      ...reader.list(runs.length >> 2, () => ({ at: reader.u16(), font: reader.u16() })),
    ];
    if (starts.some(({ at }, index) => index && at < starts[index - 1]!.at)) return cellText(text);
    return richCellText(
      starts.map(({ at, font }, index) => ({
        text: text.slice(at, starts[index + 1]?.at),
        shift: ([undefined, 'sup', 'sub'] as const)[this.fontShifts[font] ?? 0],
      })),
    );
  }

  number(value: number, style: number): string {
    const id = this.styles[style] ?? 0;
    return cellText(formatNumber(String(value), this.formats.get(id) || builtInFormat(id), this.from1904));
  }

  string(index: number): string {
    const text = this.strings[index];
    if (text === undefined) throw new RangeError('A shared string is missing.');
    return text;
  }
}
