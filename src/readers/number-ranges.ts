import type { Notice, NoticeCode } from './reading.js';

/** A notice that lists ascending numbers as `1, 3–5`, or none for an empty list. */
export function noticeOfNumbers(code: NoticeCode, numbers: readonly number[]): Notice[] {
  const pieces = numbers.map((number, index) => {
    if (numbers[index - 1] !== number - 1) return `, ${number}`;
    return numbers[index + 1] === number + 1 ? '' : `–${number}`;
  });
  return numbers.length ? [{ code, detail: pieces.join('').slice(2) }] : [];
}
