import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { hideFormulas, restoreFormulas, splitFormulas } from '../../../src/answer/markdown/formulas.js';

const found = (markdown) => splitFormulas(hideFormulas(markdown)).flatMap((piece) => piece.tex?.trim() ?? []);
const { raw } = String;

test('formulas are found between each kind of delimiter', () => {
  for (const [markdown, ...formulas] of [
    [raw`By \( a*b*c \) and \[x^2\]`, 'a*b*c', 'x^2'],
    ['From $5 to $8, with $x$ and $2n + 1$ for the $n$th', 'x', '2n + 1', 'n'],
    [raw`So $ \pi r^2 $, or $5 \text{ per day}$`, raw`\pi r^2`, raw`5 \text{ per day}`],
    [raw`It costs $\$5 \cdot n$.`, raw`\$5 \cdot n`],
    ['$$\na\n= b\n- c\n$$', 'a\n= b\n- c'],
    ['$2x + 3xy = 4ac$, $2(a + b)$, $3/4$ and $2x|y|$', '2x + 3xy = 4ac', '2(a + b)', '3/4', '2x|y|'],
    ['$$x$$ and $$f(x)$$', 'x', 'f(x)'],
    ['> $$\n> a > b\n> $$', 'a > b'],
    [raw`\[ a \\[2pt] b = c \]`, raw`a \\[2pt] b = c`],
    ['| $|x|$ | $5 |', '|x|'],
    ['```\n$a$\n```\n$b$ `$c$` $d$', 'b', 'd'],
  ]) {
    assert.deepEqual(found(markdown), formulas, markdown);
  }
});

test('prices, variables, escapes and code stay text', () => {
  for (const markdown of [
    'From $5 to $8',
    '$5-$8',
    '$5/$8',
    '5$ or 8$',
    '5 $ or 8 $ each',
    'US$5, CA$ 7',
    '$ 5 or $ 8',
    '$5 (that is 4$)',
    'Price ($) and cost ($)',
    '**$5** and **$8**',
    '**$5**/**$**',
    '|$5|8$|',
    '$1,000 in $, not in €',
    '$5-$.50',
    '$5/user or 50$/team',
    '$20/month (240$ a year)',
    '$50K or A$ 70K',
    '$5k in US$, net',
    '$5/kg, 4$/lb',
    '$5 (4$ net)',
    '**$5**, **6$**',
    '| $5k | 8$ |',
    '价格是$5到8$。',
    'Rated $$ or $$$',
    'Rated $$ or $$',
    raw`\[[more](https://example.org/a_b)\]`,
    '| $$ | Cheap |\n| $$ | Dear |',
    '$HOME/$USER',
    '$PATH:$HOME',
    '${a}${b}',
    '$(a)$(b)',
    '$my_var and $other_var',
    raw`\$x\$`,
    raw`See \[1\] and \[the note\]`,
    raw`C:\\(x\\)`,
    '`$x$`',
    '~~~\n$x$',
    raw`Half \(a + `,
  ]) {
    assert.deepEqual(found(markdown), [], markdown);
  }
});

test('hiding formulas loses nothing', () => {
  const pieces = fc.array(fc.constantFrom(...'$ $$ \\( \\) \\[ \\] ` x ^ ä 🔑 \n \\'.split(' '), ' '), {
    maxLength: 30,
  });
  const property = fc.property(pieces, (parts) => restoreFormulas(hideFormulas(parts.join(''))) === parts.join(''));
  fc.assert(property, { seed: 16, numRuns: 2000 });
});
