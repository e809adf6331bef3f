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

test('a number that is drawn again comes once, also where a copy lacks its point', async () => {
  const whole = row(700, { 50: 'Oats', 100: '56.4', 150: '7.6' });
  assert.equal(await bodyOf(whole, whole), 'Oats\t56.4\t7.6');
  assert.equal(await bodyOf('BT /F1 10 Tf 100 700 Td [(1) -278 (9)] TJ ET\n', textAt(100, 700, '1.9')), '1.9');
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

const upright = (xs, top, bottom) => xs.map((x) => `${x} ${bottom} m ${x} ${top} l S\n`);
const level = (ys, left, right) => ys.map((y) => `${left} ${y} m ${right} ${y} l S\n`);

test('a figure after a row of dots is a cell, however near the dots come', async () => {
  const text = await bodyOf(
    row(700, { 50: 'Tea', 150: '12.5', 200: '3' }),
    row(688, { 50: `Coffee ${'.'.repeat(23)}`, 150: '40.5', 200: '7' }),
  );
  assert.deepEqual(lines(text)[1].split('\t').slice(1), ['40.5', '7']);
});

test('figures a space apart are cells over two columns, and one number within a column', async () => {
  const text = await bodyOf(
    row(700, { 50: 'North', 150: '1,040 1,120', 300: '12 500' }),
    row(688, { 50: 'South', 164: '80', 192: '88', 306: '9 100' }),
    row(676, { 50: 'West', 164: '53', 192: '59', 314: '700' }),
  );
  assert.equal(text, 'North\t1,040\t1,120\t12 500\nSouth\t80\t88\t9 100\nWest\t53\t59\t700');
});

test('a heading over several columns stays with its table across a lone line', async () => {
  const text = await bodyOf(
    row(700, { 150: 'First half of the year', 270: 'Second half of the year' }),
    row(694, { 50: 'Age' }),
    row(686, { 50: 'group', 150: 'In', 210: 'Out', 270: 'In', 330: 'Out' }),
    row(674, { 50: 'Adults', 150: '1', 210: '2', 270: '3', 330: '4' }),
  );
  assert.equal(lines(text)[0], '\tFirst half of the year\t\tSecond half of the year');
});

test('justified words in a ruled cell make no columns, and the lines of a ruled row are one', async () => {
  const text = await bodyOf(
    upright([45, 125, 205, 285], 712, 650),
    level([712, 664, 650], 45, 285),
    row(688, { 50: 'Site', 130: 'guests who left', 210: 'Total' }),
    row(700, { 130: 'Number', 192: 'of' }),
    row(676, { 130: 'early' }),
    row(654, { 50: 'Bonn', 130: '27', 210: '81' }),
  );
  assert.deepEqual(lines(text), ['Site\tNumber of guests who left early\tTotal', 'Bonn\t27\t81']);
});

const SPANNING = [
  upright([45, 125, 205, 285], 712, 648),
  level([712, 696, 648], 45, 285),
  level([680, 664], 125, 285),
  row(700, { 50: 'Team', 130: 'Month', 210: 'Sales' }),
  ['May', 'June', 'July'].map((month, at) => row(684 - 16 * at, { 130: month, 210: `${at + 1}0` }).join('')),
];

test('a ruled cell that spans rows stands in each of them', async () => {
  const text = await bodyOf(...SPANNING, row(668, { 50: 'North' }));
  assert.deepEqual(lines(text).slice(1), ['North\tMay\t10', 'North\tJune\t20', 'North\tJuly\t30']);
});

test('a mark beside one of the rows does not keep a spanning cell from the others', async () => {
  const text = await bodyOf(...SPANNING, row(668, { 50: 'North' }), row(652, { 290: 'new' }));
  assert.deepEqual(lines(text).slice(1), ['North\tMay\t10', 'North\tJune\t20', 'North\tJuly\t30\tnew']);
});

test('an entry in a column without level rules stays with a row whose cells wrap', async () => {
  const note = (top) => column(210, ['all of the guests', 'have left the site', 'in good time'], top);
  const text = await bodyOf(
    [upright([45, 125, 205, 285], 712, 616), level([712, 696, 616], 45, 285), level([656], 125, 285)].flat(),
    row(700, { 50: 'Team', 130: 'Month', 210: 'Note' }),
    [row(672, { 50: 'North', 130: 'May' }), note(684), row(632, { 50: 'South', 130: 'June' }), note(644)].flat(),
  );
  const whole = 'all of the guests have left the site in good time';
  assert.deepEqual(lines(text).slice(1), [`North\tMay\t${whole}`, `South\tJune\t${whole}`]);
});

test('entries in a column without level rules stay in their own rows', async () => {
  const one = await bodyOf(...SPANNING, row(652, { 50: 'North' }));
  assert.deepEqual(lines(one).slice(1), ['\tMay\t10', '\tJune\t20', 'North\tJuly\t30']);
  const two = await bodyOf(...SPANNING, row(684, { 50: 'North' }), row(652, { 50: 'South' }));
  assert.deepEqual(lines(two).slice(1), ['North\tMay\t10', '\tJune\t20', 'South\tJuly\t30']);
});

test('several rows between two rules stay rows, even where they fill their columns', async () => {
  const names = ['green apples', 'yellow pears', 'purple plums'];
  for (const values of [
    ['12', '7', '41'],
    ['Bonn', 'Lund', 'Graz'],
  ]) {
    const grid = [upright([45, 112, 145], 726, 670), level([726, 712, 670], 45, 145)];
    const text = await bodyOf(...grid, row(716, { 50: 'Fruit', 117: 'Of' }), column(50, names), column(117, values));
    assert.deepEqual(
      lines(text).slice(1),
      names.map((name, at) => `${name}\t${values[at]}`),
    );
  }
});

test('a subheading across a grid is no cell of the rows around it, where a level rule has a gap', async () => {
  const text = await bodyOf(
    upright([45, 285], 712, 648),
    [...upright([125, 205], 712, 696), ...upright([125, 205], 680, 648)],
    [...level([712, 664, 648], 45, 285), ...level([696, 680], 45, 125), ...level([696, 680], 130, 285)],
    row(700, { 50: 'Tea', 130: '1', 210: '2' }),
    row(684, { 50: 'Cold' }),
    row(668, { 50: 'Juice', 130: '3', 210: '4' }),
    row(652, { 50: 'Water', 210: '6' }),
  );
  assert.deepEqual(lines(text), ['Tea\t1\t2', 'Cold', 'Juice\t3\t4', 'Water\t\t6']);
});

test('headings a space apart are cells, if each is flush with its figures', async () => {
  const figures = (y) => row(y, { 50: 'Tea', 165: '12', 193.9: '14' });
  assert.equal(
    lines(await bodyOf(row(700, { 50: 'Item', 150: 'Spent Owed' }), figures(688), figures(676)))[0],
    'Item\tSpent\tOwed',
  );
});

test('the heading of an empty ruled column does not join the next column', async () => {
  const text = await bodyOf(
    upright([145, 195], 712, 660),
    row(700, { 50: 'Drug', 150: 'Ward' }),
    row(690, { 50: 'name', 200: 'Clinic' }),
    row(676, { 50: 'Saline', 205: 'Y' }),
  );
  assert.deepEqual(lines(text), ['Drug\tWard', 'name\t\tClinic', 'Saline\t\tY']);
});

test('a row holds together where one cell stands high and another low', async () => {
  const text = await bodyOf(
    row(703, { 50: 'Tea' }),
    row(700, { 100: '1', 150: '2', 250: '4' }),
    row(697, { 200: '3' }),
  );
  assert.equal(text, 'Tea\t1\t2\t3\t4');
});
