import type { TextItem } from './text-item.js';

const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}]/gu;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
const xOf = (item: TextItem): number => item.transform?.[4] ?? 0;
const yOf = (item: TextItem): number => item.transform?.[5] ?? 0;

/**
 * The pieces of a Hebrew or Arabic line are drawn in any order. This sorts them from the right and mirrors their
 * places, so that the line can be joined like any other.
 */
export function inReadingOrder(items: readonly TextItem[]): readonly TextItem[] {
  const lines: TextItem[][] = [];
  for (const item of items) {
    const line = lines.at(-1);
    if (line && item.transform && Math.abs(yOf(line[0]!) - yOf(item)) < 1) line.push(item);
    else lines.push([item]);
  }
  return lines.flatMap((line) => {
    const text = line.map(({ str }) => str).join('');
    return 2 * count(text, RIGHT_TO_LEFT) > count(text, /\p{L}/gu) ? mirrored(line) : line;
  });
}

function mirrored(line: readonly TextItem[]): TextItem[] {
  const pieces: TextItem[] = [];
  for (const item of line.filter(({ str }) => str.trim()).sort((a, b) => xOf(a) - xOf(b))) {
    const last = pieces.at(-1);
    const gap = last ? (xOf(item) - xOf(last) - last.width) / (item.transform?.[0] ?? 1) : 1;
    // Neighbouring Latin words keep their own direction.
    if (last && gap < 1 && [last, item].every(({ str }) => /[a-z]/i.test(str) && !count(str, RIGHT_TO_LEFT))) {
      const str = last.str + (gap > 0.15 ? ' ' : '') + item.str;
      pieces[pieces.length - 1] = { ...last, str, width: xOf(item) + item.width - xOf(last) };
    } else pieces.push(item);
  }
  return pieces.reverse().map((item) => ({ ...item, transform: item.transform?.with(4, -xOf(item) - item.width) }));
}
