// Replies in which a model has used Markdown well and badly, for the tests of the screen and the exports.
import fc from 'fast-check';

const MARKS = String.raw`* ** *** _ __ ~ ~~ \ \\ | [ ] ( ) ![ ]( ]: [^ < > # - + : ! " . / ， ： 。 @ $ % <b> </b> <!-- -->`;
const LINE_STARTS = ['', '', '- ', '  - ', '    ', '> ', '# ', '| ', '|-|-|', '|:-:|', '---', '===', '```', '~~~', '['];
const WORDS = [
  'a',
  'Word',
  '42',
  '3.5',
  'C:',
  '注意',
  '한글',
  'مرحبا',
  'שלום',
  'a@b.de',
  'www.b.de',
  'https://b.de/c ',
];

const piece = fc.oneof(fc.constantFrom(...WORDS), fc.constantFrom(...MARKS.split(' '), '`', ' ', ' ', '\t'));
const line = fc.tuple(fc.constantFrom(...LINE_STARTS, '1. ', '7) ', '007. '), fc.array(piece, { maxLength: 12 }));

/** No link has a text of its own, since its address would then show only in the tooltip. */
export const replies = fc
  .array(line, { maxLength: 12 })
  .map((lines) => lines.map(([start, pieces]) => start + pieces.join('')).join('\n'))
  .filter((reply) => !/\][(:][\s<>]*https/.test(reply));

export const lettersAndDigits = (text) => text.replace(/[^\p{L}\p{N}]/gu, '');

export const REPORT = String.raw`# Plan

Takes 3~5 days & costs **5*3 euros**, see [the rules](https://docs.invalid/?a=1&b=2) and <b>this</b>.

3. Open
   - [x] Inner
4. Run
7. Skip

| Item | Cost |
|---|--:|
| Train<br>Bus | 89 |

~~~py
if a  < b:
	pass
~~~

So $\frac{1}{2}$ and $\nosuch{x}$.

## الخطوات

- Word هو برنامج جيد`;
