import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { decodeAs } from '../../../src/readers/text/guess-encoding.js';
import { fixture, read, textOf } from '../../support/read-file.js';
import { zip } from '../../support/zip.js';

/** Node has no encoders for these, so the decoder's table is turned around. */
function encode(text, encoding) {
  const codes = new Map();
  for (let byte = 0; byte < 256; byte += 1) codes.set(decodeAs(encoding, Uint8Array.of(byte)), [byte]);
  for (let pair = 0x8140; pair < 0xffff && [...text].some((letter) => !codes.has(letter)); pair += 1) {
    const bytes = [pair >> 8, pair & 0xff];
    const letter = decodeAs(encoding, Uint8Array.from(bytes));
    if (!codes.has(letter)) codes.set(letter, bytes);
  }
  return Uint8Array.from([...text].flatMap((letter) => codes.get(letter)));
}

const GERMAN = 'Sehr geehrte Damen und Herren, die Überweisung für März ist da. Schöne Grüße aus Köln und Düsseldorf.';
const RUSSIAN =
  'Уважаемые коллеги, направляем вам отчёт за прошлый квартал. Просим ознакомиться и ответить до пятницы.';
const CZECH = 'Vážení přátelé, děkujeme za váš dopis. Příští týden vám pošleme všechny potřebné údaje a čísla účtů.';

for (const [encoding, text] of [
  ['ibm850', GERMAN],
  ['macintosh', GERMAN],
  ['windows-1250', 'Przesyłam zestawienie wydatków za październik. Proszę o sprawdzenie załączników do środy.'],
  ['windows-1250', CZECH],
  ['iso-8859-2', CZECH],
  ['windows-1254', 'Toplantı için gerekli belgeleri gönderiyorum. Değişiklikleri çarşamba gününe kadar bildiriniz.'],
  ['windows-1251', RUSSIAN],
  ['koi8-r', RUSSIAN],
  ['shift_jis', 'お世話になっております。先月の報告書をお送りしますので、ご確認のほどよろしくお願いいたします。'],
  ['gb18030', '各位同事，这是上个季度的工作报告，请大家在本周五之前看完并提出意见。我们的会议在下午三点开始。'],
])
  test(`${encoding} is recognised, and named as a guess: ${text.slice(0, 12)}`, async () => {
    const notices = [{ code: 'guessed-encoding', detail: encoding }];
    assert.deepEqual(await read(encode(text, encoding)), { text, notices });
  });

for (const [language, encoding, text] of [
  ['pl', 'windows-1250', 'Imię;Miasto\nPaweł;Gdańsk'],
  ['cs-CZ', 'windows-1250', 'Počet;Cena'],
  ['hu', 'windows-1250', 'Győr'],
  ['tr', 'windows-1254', 'Adı;Şehir'],
  ['lt', 'windows-1257', 'Prekė;Kiekis'],
  ['ru', 'windows-1251', 'да;нет'],
  ['el', 'windows-1253', 'ναι;όχι'],
  ['he', 'windows-1255', 'שם;עיר'],
  ['ja', 'shift_jis', '東京'],
  ['ko', 'euc-kr', '이름'],
  ['zh-CN', 'gb18030', '姓名'],
  ['zh-TW', 'big5', '姓名'],
  ['ru', 'windows-1252', GERMAN],
  ['pl', 'windows-1252', GERMAN],
  ['ja', 'windows-1252', GERMAN],
  [
    'cs',
    'windows-1252',
    'Chère collègue, voilà le procès-verbal de la dernière réunion. Il a été relu à Genève, où ça a plu.',
  ],
  ['pl', 'windows-1251', RUSSIAN],
])
  test(`a form in ${language} reads ${text.slice(0, 10)} in ${encoding}`, async () => {
    assert.equal((await read(encode(text, encoding), 'a.csv', { language })).text, text);
  });

test('Windows-1252 is not mistaken for another code page, however short or mixed', async () => {
  for (const text of [
    'ä',
    'Maß',
    'größer\n\nschön\n\näöüß',
    '„Ja“ – 5 €',
    GERMAN,
    'Muñoz;Málaga\nSøren;Århus\nHélène;Genève; 20 °C, 5 m², µg',
  ]) {
    assert.deepEqual(await read(encode(text, 'windows-1252')), { text, notices: [] });
  }
});

test('any text survives UTF-8, UTF-16 and UTF-32', async () => {
  const letter = fc.constantFrom(...'ab 1,;\t\nßЖ語😀');
  const utf32 = (text) => new Uint8Array(Uint32Array.from(text, (point: string) => point.codePointAt(0)).buffer);
  const property = fc.asyncProperty(fc.string({ unit: letter }), async (rest) => {
    const text = `Note ${rest}`;
    const marked = `\uFEFF${text}`;
    const wide = () => Buffer.from(marked, 'utf16le');
    for (const bytes of [text, marked, wide(), wide().swap16(), utf32(marked)]) assert.equal(await textOf(bytes), text);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
  assert.equal(await textOf(Buffer.from(RUSSIAN, 'utf16le')), RUSSIAN);
});

test('a stray byte in UTF-8 is counted, and spoils nothing else', async () => {
  const reading = await read(Buffer.concat([Buffer.from('Größe für '), Buffer.from([0xeb])]));
  assert.deepEqual(reading, { text: 'Größe für \uFFFD', notices: [{ code: 'lost-characters', detail: '1' }] });
});

test('tables and source code stay as they are, but for their line ends', async () => {
  assert.equal(await textOf('a;"b\r\nc"\r1;2\r\n', 'list.CSV'), 'a;"b\nc"\n1;2\n');
  for (const text of [
    '<template><p>{{ a }}</p></template>',
    '<p align="center">Logo</p>\n\n# Title',
    'See %PDF-1.7.',
  ]) {
    assert.equal(await textOf(text, 'source.md'), text);
  }
  assert.equal(await textOf('only text', 'report.pdf'), 'only text');
});

for (const [what, content, failure] of [
  ['an empty file', '', { code: 'empty' }],
  ['white space', ' \r\n\t', { code: 'empty' }],
  ['a program', Uint8Array.from({ length: 4000 }, (_, index) => (index * index) % 251), { code: 'binary' }],
  ['an image', Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), { code: 'image' }],
  ['an archive', zip({ 'a.txt': 'a' }), { code: 'archive' }],
  ['half a Word file', fixture('report.docx').subarray(0, 3000), { code: 'damaged' }],
  ['more than 100 MB', new Uint8Array(100 * 1024 * 1024 + 1), { code: 'too-large', detail: '100 MB' }],
])
  test(`${what} is refused with its cause`, () => assert.rejects(read(content, 'file.txt'), failure));

test("the host's readers come first, see the real type, and may pass", async () => {
  const readers = [() => undefined, (file) => (file.type === 'application/msword' ? `old ${file.name}` : undefined)];
  assert.equal((await read(fixture('report.doc'), 'a.txt', { readers })).text, 'old a.txt');
  assert.equal((await read('plain', 'a.txt', { readers })).text, 'plain');
  assert.equal(
    (await read(fixture('report.pdf'), 'a', { readers: [async (file) => file.type] })).text,
    'application/pdf',
  );
});

test("a host's reader that fails or finds nothing is not taken for an empty text", async () => {
  const failing = () => Promise.reject(new Error('No licence.'));
  await assert.rejects(read('a', 'a', { readers: [failing] }), { code: 'host', detail: 'No licence.' });
  await assert.rejects(read('a', 'a', { readers: [() => ' '] }), { code: 'empty' });
});
