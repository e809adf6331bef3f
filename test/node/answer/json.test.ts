import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkResult } from '../../../src/answer/json/check-result.js';
import { toCsv } from '../../../src/answer/json/csv.js';
import { outlineOf } from '../../../src/answer/json/outline.js';
import { parseResult } from '../../../src/answer/json/parse-result.js';

test('JSON is read bare or from a fence, which a text in it may hold too', () => {
  for (const reply of ['{"a":"```"}', '```json\n{"a":"```"}\n```', 'Here:\r\n````JSON\r\n{"a":"```"}\r\n````\r\nDone.'])
    assert.deepEqual(parseResult(reply), { a: '```' });
  assert.deepEqual(parseResult('["12345678901234567890 \\" [", -0.5e3, 0]'), ['12345678901234567890 " [', -500, 0]);
});

test('what is no JSON, or would not be held exactly, is refused', () => {
  for (const [reply, cause] of [
    ['Sorry, no.', /not JSON/],
    ['```json\n{"a":1}\n```\nor\n```json\n{"a":2}\n```', /not JSON/],
    ['{"account":12345678901234567890}', /12345678901234567890 is too long/],
    ['[1e999]', /too long/],
    ['['.repeat(65) + ']'.repeat(65), /nested/],
  ])
    assert.throws(() => parseResult(reply), cause);
});

test('a keyword holds wherever it stands', async () => {
  const $defs = { text: { type: 'string' } };
  for (const [schema, fits, misfit, cause] of [
    [{ required: ['a'] }, { a: null }, {}, '$ must have "a".'],
    [{ required: ['a'], properties: { a: { default: 1 } } }, { a: 2 }, {}, '$ must have "a".'],
    [{ required: ['toString'] }, { toString: 1 }, {}, '$ must have "toString".'],
    [{ type: 'array', minItems: 1 }, [0], [], '$ must have at least 1 items.'],
    [{ $defs, $ref: '#/$defs/text', maxLength: 1 }, '😀', 'ab', '$ must have at most 1 characters.'],
    [{ items: { properties: { n: { minimum: 1 } } } }, [{ n: 1 }], [{}, { n: 0 }], '$[1].n must be at least 1.'],
    [{ enum: [{ a: 1, b: 2 }] }, { b: 2, a: 1 }, { a: 1 }, '$ must be one of [{"a":1,"b":2}].'],
    [{ type: ['integer', 'null'] }, null, 1.5, '$ must be of the type integer or null.'],
    [{ multipleOf: 0.01 }, 19.99, 0.001, '$ must be a multiple of 0.01.'],
    [{ format: 'date' }, '2024-02-29', '2023-02-29', '$ must have the format date.'],
    [{ if: { minimum: 5 }, then: { not: { const: 7 } } }, 6, 7, '$ is ruled out by not.'],
    [{ oneOf: [{ minimum: 1 }, { maximum: 3 }] }, 4, 2, '$ must fit exactly one of oneOf.'],
    [{ patternProperties: { '^x': true }, additionalProperties: false }, { x1: 1 }, { y: 1 }, '$.y is not allowed.'],
    [{ pattern: '^(a+)+$' }, 'aa', `${'a'.repeat(5000)}!`, '$ must match ^(a+)+$.'],
  ]) {
    await checkResult(fits, schema);
    await assert.rejects(checkResult(misfit, schema), { name: 'InvalidResult', detail: cause });
  }
});

test('a schema that refers to itself without end is given up', async () => {
  await assert.rejects(checkResult(1, { anyOf: [{ $ref: '#' }] }), /takes too long/);
});

test("an outline has the schema's labels and order, and a table for a list of plain objects", () => {
  const $defs = { task: { properties: { due_date: {}, isDone: {} } } };
  const schema = { $defs, properties: { year: { title: 'Fiscal year' }, tasks: { items: { $ref: '#/$defs/task' } } } };
  const data = { my_key: [], tasks: [{ isDone: false }, { due_date: null, isDone: true }], year: 2024 };
  assert.deepEqual(outlineOf(data, schema, { yes: 'Yes', no: 'No' }).fields, [
    ['Fiscal year', '2024'],
    [
      'Tasks',
      {
        columns: ['Due date', 'Is done'],
        rows: [
          ['–', 'No'],
          ['–', 'Yes'],
        ],
      },
    ],
    ['my_key', '–'],
  ]);
});

test('CSV has a row for each entry of a list, and numbers as the language writes them', () => {
  const data = { from: { city: 'Köln' }, items: [{ what: 'A "B"', cost: -1.5 }, { tags: ['x', 'y'] }] };
  assert.equal(
    toCsv(data, 'en'),
    '\ufeff"from.city","items.what","items.cost","items.tags"\r\n"Köln","A ""B""",-1.5,\r\n"Köln",,,"x\ny"\r\n',
  );
  assert.match(toCsv(data, 'de'), /\r\n"Köln";"A ""B""";-1,5;\r\n/);
});

test('no text in CSV becomes a formula, in a cell, a heading, or after the other separator', () => {
  const lines = toCsv(
    [{ '=A1': '=1+1' }, ...['+1', '-x', '@a', ' \t=1', 'a;=1', 'a, -5'].map((text) => ({ '=A1': text }))],
    'en',
  );
  assert.deepEqual(
    lines.slice(1).trimEnd().split('\r\n'),
    ["'=A1", "'=1+1", "'+1", "'-x", "'@a", "' \t'=1", "a;'=1", 'a, -5'].map((text) => `"${text}"`),
  );
});
