import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { pdf, textAt } from '../../support/pdf.mjs';
import { textOf } from '../../support/read-file.js';

const bodyOf = async (...pieces) => (await textOf(pdf([pieces.flat().join('')]))).replace('## Page 1\n\n', '');
const column = (x, lines, top = 700) => lines.map((line, index) => (line ? textAt(x, top - 12 * index, line) : ''));
const row = (y, cells) => Object.entries(cells).map(([x, text]) => textAt(x, y, text));
const lines = (text) => text.split(/\n+/);

const LEFT = [
  'The committee met on Monday and',
  'heard the reports of all the sites,',
  'which agree that the new rota has',
  'made the night shift much calmer.',
];
const RIGHT = [
  'Next spring the canteen will move',
  'to the ground floor, where there is',
  'more room for guests and a terrace',
  'that faces south over the river.',
];

test('a table keeps its rows and its empty cells in any order of drawing', async () => {
  const table = [
    ['Name', 'Site', 'Debit', 'Credit'],
    ['Anna Berg', 'Bonn', '12', ''],
    ['Tom', '', '', '300'],
    ['Eva', 'Lund', '7', '41'],
  ];
  const cells = table.flatMap((texts, y) => texts.map((text, x) => textAt(50 + 90 * x, 700 - 14 * y, text)));
  const expected = table.map((texts) => texts.join('\t').trimEnd());
  const property = fc.asyncProperty(fc.shuffledSubarray(cells, { minLength: cells.length }), async (drawn) => {
    assert.deepEqual(lines(await bodyOf(drawn)), expected);
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});

test('long descriptions that are drawn as a column stay beside their amounts', async () => {
  const items = [
    'repair of the lift in the north wing',
    'cleaning of all windows and blinds',
    'new locks for the doors to the yard',
    'painting of the stairs and the hall',
  ];
  const amounts = ['900', '120', '75', '410'];
  assert.deepEqual(
    lines(await bodyOf(column(50, items), column(300, amounts))),
    items.map((item, at) => `${item}\t${amounts[at]}`),
  );
});

test('a value stays in its column across a subheading, and alone in its line', async () => {
  const text = await bodyOf(
    row(700, { 50: 'Item', 200: 'Hours', 300: 'Cost' }),
    row(688, { 50: 'Supplies' }),
    row(676, { 50: 'Paint', 300: '60' }),
    row(664, { 300: '60' }),
  );
  assert.equal(text, 'Item\tHours\tCost\nSupplies\nPaint\t\t60\n\t\t60');
});

test('a heading that is flush left stands over figures that are flush right', async () => {
  const walls = [45, 145, 245, 345].map((x) => `${x} 670 m ${x} 712 l S\n`);
  assert.equal(
    await bodyOf(walls, row(700, { 50: 'Item', 150: 'Rate', 250: 'Order' }), row(686, { 50: 'Tea', 228: '12' })),
    'Item\tRate\tOrder\nTea\t12',
  );
});

test('two tables on a page have their own columns', async () => {
  const first = [row(700, { 50: 'Room', 300: 'Seats' }), row(688, { 50: 'Hall', 300: '240' })];
  const second = [row(650, { 50: 'Day', 150: 'From', 220: 'To' }), row(638, { 50: 'Monday', 150: '9', 220: '17' })];
  assert.equal(await bodyOf(...first, ...second), 'Room\tSeats\nHall\t240\n\nDay\tFrom\tTo\nMonday\t9\t17');
});

test('a cell that wraps stays one cell', async () => {
  const text = await bodyOf(
    row(712, { 50: 'Task', 220: 'Cost' }),
    column(50, LEFT.slice(0, 2)),
    textAt(220, 700, '40'),
    row(676, { 50: 'Tea', 220: '2' }),
  );
  assert.deepEqual(lines(text), ['Task\tCost', `${LEFT[0]} ${LEFT[1]}\t40`, 'Tea\t2']);
});

test('headings that are written upwards stand over their columns', async () => {
  const heads = ['Mon', 'Tue', 'Wed'].map(
    (day, at) => `BT /F1 10 Tf 0 1 -1 0 ${157 + 30 * at} 700 Tm (${day}) Tj ET\n`,
  );
  assert.equal(
    await bodyOf(heads, row(686, { 50: 'Anna Bergstrom', 150: '1', 210: '3' }), row(674, { 50: 'Tom', 180: '2' })),
    '\tMon\tTue\tWed\nAnna Bergstrom\t1\t\t3\nTom\t\t2',
  );
});

for (const [order, drawn] of Object.entries({
  'column by column': [...column(50, LEFT), ...column(230, RIGHT)],
  'from the right': [...column(230, RIGHT), ...column(50, LEFT)],
  'line by line': column(50, LEFT).flatMap((line, index) => [line, column(230, RIGHT)[index]]),
}))
  test(`prose in two columns that is drawn ${order} stays two columns, above a table`, async () => {
    const title = 'Minutes of the meeting of the works committee in March';
    const table = [row(630, { 50: 'Room', 230: 'Seats' }), row(618, { 50: 'Hall', 230: '240' })];
    assert.deepEqual(lines(await bodyOf(drawn, ...table, textAt(50, 730, title))), [
      title,
      ...LEFT,
      ...RIGHT,
      'Room\tSeats',
      'Hall\t240',
    ]);
  });

test('a page that is turned is read upright', async () => {
  assert.equal(
    await bodyOf('0 1 -1 0 800 0 cm\n', column(200, ['Seats', '240']), column(50, ['Room', 'Hall'])),
    'Room\tSeats\nHall\t240',
  );
});

test('a text that is drawn again in other pieces comes once, and another text over it stays apart', async () => {
  assert.equal(
    await bodyOf(textAt(50, 700, 'Total 1100'), textAt(50.4, 700.4, 'Total'), textAt(75.4, 700, '1100')),
    'Total 1100',
  );
  assert.equal(await bodyOf(textAt(50, 700, 'No. 1234'), textAt(80, 700, '987')), 'No. 1234\t987');
});

test('a drawn tick box is open, ticked or marked as unclear', async () => {
  const box = (y, label, mark = '') => `50 ${y - 1} 9 9 re S ${mark}\n${textAt(64, y, label)}`;
  const text = await bodyOf(
    box(700, 'Tea'),
    box(686, 'Milk', '51 689 m 54 686 l 58 693 l S'),
    box(672, 'Jam', textAt(51, 672, 'X')),
    box(658, 'Egg', '52 659 5 5 re f'),
  );
  assert.deepEqual(lines(text), ['☐ Tea', '☒ Milk', '☒ Jam', '[tick box, state unclear] Egg']);
});

test("a field's value stands beside its label", async () => {
  const field = (y, more) => `<< /Subtype /Widget /T (f${y}) /Rect [150 ${y - 3} 250 ${y + 9}] ${more} >>`;
  const box = (state) => `/FT /Btn /V /${state} /AS /${state} /AP << /N << /Yes 4 0 R /Off 4 0 R >> >>`;
  const entries = `/Annots [${field(700, '/FT /Tx /V (Bonn)')} ${field(688, box('Yes'))} ${field(676, box('Off'))}]`;
  const text = await textOf(pdf([{ content: column(50, ['City', 'Member', 'Guest']).join(''), entries }]));
  assert.match(text, /City\tBonn\nMember\t☑\nGuest\t☐\n/);
});

const walls = (bottom, top, ...places) => places.map((x) => `${x} ${bottom} m ${x} ${top} l S\n`);

test('a number that runs into the next cell does not become one with it', async () => {
  assert.equal(await bodyOf(textAt(50, 700, 'Bill 2016'), textAt(87.6, 700, '1074')), 'Bill 2016\t1074');
});

test('cells that nearly touch are told from words, on a page that draws its spaces', async () => {
  assert.equal(await bodyOf(row(700, { 50: 'Chair', 80: 'in red or in blue' })), 'Chair\tin red or in blue');
});

test('a grid does not share its columns with a table under it', async () => {
  const grid = [walls(670, 712, 45, 85, 200, 260), row(700, { 50: 'Item', 90: 'Note', 205: 'Qty' })];
  const rows = [row(688, { 50: 'Lamp', 90: 'Red', 205: '1' }), row(676, { 90: 'Blue', 205: '12' })];
  const below = [row(650, { 50: 'Invoice no.', 130: '4711' }), row(638, { 50: 'Customer', 130: 'Meier' })];
  const expected = ['Item\tNote\tQty', 'Lamp\tRed\t1', '\tBlue\t12', 'Invoice no.\t4711', 'Customer\tMeier'];
  assert.deepEqual(lines(await bodyOf(...grid, ...rows, ...below)), expected);
  assert.deepEqual(lines(await bodyOf(...grid, ...rows, walls(630, 660, 40, 125, 180), ...below)), expected);
});

test('the head of the next table does not shift the row above it', async () => {
  const first = [row(700, { 50: 'Rank', 90: 'Name', 300: 'Score' }), row(688, { 68: '7', 90: 'Anna Berg', 300: '49' })];
  const text = await bodyOf(...first, row(672, { 40: 'No', 170: 'Base', 220: 'Bonus', 400: 'Sum' }));
  assert.deepEqual(lines(text), ['Rank\tName\tScore', '7\tAnna Berg\t49', 'No\tBase\tBonus\tSum']);
});

test('paragraphs side by side that are drawn cell by cell stay rows', async () => {
  const german = [
    'Der Mieter zahlt die Miete an jedem',
    'Monatsersten auf das genannte neue',
    'Konto der Firma und trägt dabei alle',
    'Kosten.',
  ].map((line) => line.replace('ä', 'ae'));
  const rows = [700, 648].flatMap((top) => [column(50, LEFT, top), column(230, german, top)]);
  assert.match(await bodyOf(...rows), /^The committee[^\n]*\tDer Mieter[^]*\nThe committee[^\n]*\tDer Mieter/);
});

test('columns start anew below a picture, if the file draws them so', async () => {
  const bands = [column(50, LEFT), column(230, RIGHT), column(50, RIGHT, 400), column(230, LEFT, 400)];
  assert.deepEqual(lines(await bodyOf(...bands)), [...LEFT, ...RIGHT, ...RIGHT, ...LEFT]);
});

test('a mirrored page is read from its top', async () => {
  assert.deepEqual(lines(await bodyOf('-1 0 0 1 595 0 cm\n', column(50, LEFT))), LEFT);
});

test('struck-out text is marked, and text that is underlined or crossed by a long line is not', async () => {
  const price = (y) => textAt(50, y, '1200 900');
  const drawn = ['50 703 m 72 703 l S 50 679 m 72 679 l S 20 663 m 300 663 l S\n', ...[700, 680, 660, 640].map(price)];
  const entries = '/Annots [<< /Subtype /StrikeOut /Rect [50 638 72 649] /QuadPoints [50 649 72 649 50 638 72 638] >>]';
  const text = await textOf(pdf([{ content: drawn.join(''), entries }]));
  assert.deepEqual(lines(text).slice(1), ['~~1200~~ 900', '1200 900', '1200 900', '~~1200~~ 900']);
});

test('an underscore that is drawn as a rule is read', async () => {
  assert.equal(await bodyOf(textAt(50, 700, 'anna'), '72.6 700 3 0.4 re f\n', textAt(75.8, 700, 'berg')), 'anna_berg');
});

test('a patch of colour is a ticked box if it holds a tick, and not if it holds an arrow', async () => {
  const patch = (y, path, label) => `50 ${y - 1} 10 10 re f ${path} S\n${textAt(64, y, label)}`;
  const text = await bodyOf(
    patch(700, '52 704 m 54 702 l 59 708 l', 'Yes'),
    patch(686, '53 687 m 56 690 l 53 693 l', 'Next'),
  );
  assert.deepEqual(lines(text), ['☒ Yes', 'Next']);
});

test('a heading of two lines that is written upwards stands over one column', async () => {
  const head = (x, text) => `BT /F1 10 Tf 0 1 -1 0 ${x} 700 Tm (${text}) Tj ET\n`;
  const heads = [head(157, 'Rice'), head(169, 'sold'), head(207, 'Tea'), head(247, 'Oil')];
  const rows = [
    row(686, { 50: 'Northern district', 150: '1', 200: '2', 240: '3' }),
    row(674, { 50: 'South', 150: '4000' }),
  ];
  assert.equal(await bodyOf(heads, ...rows), '\tRice sold\tTea\tOil\nNorthern district\t1\t2\t3\nSouth\t4000');
});

test('a lowered letter that is drawn after the rest of the page joins its word', async () => {
  assert.equal(
    await bodyOf(
      textAt(50, 700, 'Level BAF'),
      textAt(103, 700, 'rose'),
      textAt(50, 680, 'End'),
      textAt(96.2, 696, '3', 7),
    ),
    'Level BAF3 rose\n\nEnd',
  );
});

test('the first line of a tall cell stands apart from the ruled row above', async () => {
  const rows = [
    row(700, { 50: 'Taxi', 150: 'Bonn', 250: '13' }),
    row(688, { 150: 'LEEDS' }),
    row(676, { 50: 'Rail', 150: 'YORK', 250: '76' }),
  ];
  assert.equal(await bodyOf('40 697 m 300 697 l S\n', ...rows), 'Taxi\tBonn\t13\n\n\tLEEDS\nRail\tYORK\t76');
});

test('an entry that is cut off at the next cell does not become one with it', async () => {
  const entry = (y, name, street) => `BT /F1 10 Tf 50 ${y} Td (${name}) Tj 29 0 Td (${street}) Tj ET\n`;
  const rows = [
    entry(700, 'Al', '12 Elm'),
    entry(688, 'Elizab', '216 Oak'),
    entry(676, 'Jo', '7 Ash'),
    entry(664, 'Ed', '9 Fir'),
  ];
  assert.match(await bodyOf(...rows), /\nElizab\t216 Oak\n/);
});

test('prose in a cell of a grid stays in its row', async () => {
  const cells = [column(50, ['Kerala']), column(100, ['950']), column(150, RIGHT), column(330, LEFT)];
  assert.match(
    await bodyOf(walls(650, 712, 45, 95, 145, 325, 520), ...cells),
    /^Kerala\t950\tNext spring[^\n]*\tThe committee/,
  );
});
