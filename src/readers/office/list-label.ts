const ROMAN = Object.entries({ m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 }); // prettier-ignore

/** A list item's number in the style of a sample: `a`, `A`, `i`, `I`, `01`, `1st`, or else in digits. */
export function listNumber(number: number, sample: string | undefined): string {
  let text = String(number);
  if (number < 1 || number > 3999) return text;
  if (sample === '01') return text.padStart(2, '0');
  if (sample === '1st')
    return text + ((Math.floor(number / 10) % 10 !== 1 && ['th', 'st', 'nd', 'rd'][number % 10]) || 'th');
  if (/^a$/i.test(sample ?? '')) text = String.fromCharCode(97 + ((number - 1) % 26)).repeat(Math.ceil(number / 26));
  if (/^i$/i.test(sample ?? '')) {
    text = '';
    for (const [letters, value] of ROMAN) for (; number >= value; number -= value) text += letters;
  }
  return sample === 'A' || sample === 'I' ? text.toUpperCase() : text;
}
