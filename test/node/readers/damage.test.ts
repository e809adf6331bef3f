import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { failureOf } from '../../../src/readers/engine/failure-of.js';
import { eml, EPUB_PARTS, MSG, XLSB_PARTS, XML_SPREADSHEET } from '../../support/office-samples.js';
import { fixture, read } from '../../support/read-file.js';
import { zip } from '../../support/zip.js';

const RUNS = { seed: 15, numRuns: Number(process.env.DAMAGE_RUNS ?? 25) };
const fixtures = (...names) => Object.fromEntries(names.map((name) => [name, fixture(name)]));
const PACKAGES = {
  ...fixtures('checklist.docx', 'checklist.odt', 'meaning.xlsx', 'meaning.ods', 'talk.pptx'),
  'teams.xlsb': zip(XLSB_PARTS),
  'guide.epub': zip(EPUB_PARTS),
};
const OTHERS = {
  ...fixtures('checklist.doc', 'report.doc', 'checklist.rtf', 'meaning.xls', 'figures.xls'),
  'teams.xml': Buffer.from(XML_SPREADSHEET),
  'mail.msg': MSG,
  'mail.eml': Buffer.from(eml('Figures', 'See the sheet.', { 'figures.xls': fixture('figures.xls') })),
};

const share = fc.noBias(fc.nat(9999)).map((number) => number / 10_000);
const changes = fc.array(fc.tuple(share, fc.oneof(fc.constantFrom(0, 0x7f, 0xff), fc.nat(255))), {
  minLength: 1,
  maxLength: 8,
});

function changed(bytes, list) {
  const copy = Buffer.from(bytes);
  for (const [at, value] of list) copy[Math.floor(at * copy.length)] = value;
  return copy;
}

/** A reading of a sane size, or nothing where the file is refused. `read` throws if a reader met a bug on the way. */
async function attempt(bytes, name) {
  try {
    const reading = await read(bytes, name);
    assert.ok(reading.text.length < 100_000);
    return reading;
  } catch (error) {
    assert.equal(error.name, 'ReadFailure', error);
    return undefined;
  }
}

/** The copy is refused, or says that something is missing, or has lost nothing. */
async function assertHonest(copy, name, whole) {
  const reading = await attempt(copy, name);
  if (reading?.notices.length) assert.match(reading.text, /damaged|not read|\uFFFD/i);
  else if (reading) assert.equal(reading.text, whole.text);
}

for (const [name, bytes] of Object.entries({ ...PACKAGES, ...OTHERS }))
  test(`a cut copy of ${name} is never taken for the whole`, async () => {
    const whole = await read(bytes, name);
    // The first bytes name the format; less than that is some other file.
    const cut = (at) => bytes.subarray(0, 200 + Math.floor(at * (bytes.length - 200)));
    await fc.assert(
      fc.asyncProperty(share, (at) => assertHonest(cut(at), name, { text: whole.text })),
      RUNS,
    );
  });

for (const [name, bytes] of Object.entries(PACKAGES)) {
  test(`a changed bit in the content of ${name} is noticed`, async () => {
    const parts = unzipSync(bytes);
    const [stored, whole] = [zip(parts, { level: 0 }), await read(bytes, name)];
    const words = [...stored.toString('latin1').matchAll(/>[^<]*\w[^<]*<|\0\w\0/g)].map(({ index }) => index + 1);
    const flipped = (at) => stored.map((byte, index) => (index === at ? byte ^ 1 : byte));
    const property = fc.asyncProperty(share, async (at) => {
      const reading = await attempt(flipped(words[Math.floor(at * words.length)]), name);
      assert.ok(!reading || reading.text === whole.text || reading.notices.length > whole.notices.length);
    });
    await fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 2.5 });
  });

  test(`${name} with damaged parts is read or refused`, async () => {
    const parts = Object.entries(unzipSync(bytes)).filter(([path]) => !/theme|Layout|Props|Thumb/.test(path));
    const property = fc.asyncProperty(share, changes, async (which, list) => {
      const [path, content] = parts[Math.floor(which * parts.length)];
      await attempt(zip({ ...Object.fromEntries(parts), [path]: changed(content, list) }, { level: 0 }), name);
    });
    await fc.assert(property, RUNS);
  });
}

// These formats have no checksum, so a changed letter cannot be noticed.
for (const [name, bytes] of Object.entries(OTHERS))
  test(`a damaged copy of ${name} is read or refused`, () =>
    fc.assert(
      fc.asyncProperty(changes, async (list) => void (await attempt(changed(bytes, list), name))),
      RUNS,
    ));

test("a parser's error stays as the cause, and only a mistake in the code is reported", (t) => {
  const { mock } = t.mock.method(console, 'error', () => {});
  const errors = [new RangeError('The data ends early.'), new TypeError('stream is not a function')];
  for (const cause of errors)
    assert.throws(
      () => {
        throw failureOf(cause);
      },
      { code: 'damaged', cause },
    );
  assert.deepEqual(
    mock.calls.flatMap((call) => call.arguments),
    [errors[1]],
  );
});

test('a Word file without its table stream is damaged', async () => {
  const bytes = Buffer.from(fixture('report.doc'));
  bytes.write('x', bytes.indexOf('1Table', 0, 'utf16le'));
  await assert.rejects(read(bytes, 'report.doc'), { code: 'damaged' });
});
