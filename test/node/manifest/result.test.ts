import assert from 'node:assert/strict';
import { test } from 'node:test';
import { codes, messages, openAssistant } from '../../support/open-assistant.js';

const FIELDS = [
  '{ Type = "TEXT_AREA", Props = { Name = "note", Label = "Note", UserPrompt = "The note." } }',
  '{ Type = "SWITCH", Props = { Name = "flag", Label = "Flag", Value = false, UserPrompt = "The flag." } }',
];

async function open(t, result) {
  const assistant = await openAssistant(t, FIELDS, `ASSISTANT.Result = ${result}`);
  return { assistant, ...(await assistant.buildPrompt()) };
}

test('a schema is handed on as JSON, whose empty tables are what their keywords need', async (t) => {
  const lua = '{ required = {}, properties = { type = {}, b = { properties = {}, enum = { false, 1 } } } }';
  const schema = { required: [], properties: { type: {}, b: { properties: {}, enum: [false, 1] } } };
  const { assistant, result, messages } = await open(t, `{ Format = "json", Schema = ${lua} }`);
  assert.deepEqual([result, codes(assistant)], [{ format: 'Json', schema }, []]);
  assert.ok(messages[0].content.endsWith(`JSON Schema:\n${JSON.stringify(schema)}`));
});

test('a schema that is none is a warning with its line, and the answer is then text', async (t) => {
  const lineOf = async (schema, cause) => {
    const { assistant, result } = await open(t, `{ Format = "Json", Schema = ${schema} }`);
    assert.deepEqual([result, codes(assistant)], [{ format: 'Text' }, ['invalid-schema']], schema);
    assert.match(messages(assistant), cause);
    return assistant.diagnostics[0].line;
  };
  const line = await lineOf('nil', /Result.Schema must be a table, not nil/);
  assert.equal(
    await lineOf('{ properties = {\n\n a = { type = "text" } } }', /properties.a.type must be one or/),
    line + 2,
  );
  await lineOf('{ required = true }', /required must be a list of texts, not true/);
  await lineOf('{ properties = { a = "string" } }', /properties.a must be a table of keywords/);
  await lineOf('{ ["$ref"] = "https://example.org/s" }', /names no part of this schema/);
  await lineOf('{ pattern = "(" }', /no regular expression/);
  await lineOf('{ const = print }', /a function, which JSON cannot hold/);
  await lineOf('(function() local s = {} s.items = s return s end)()', /holds itself/);
  await lineOf(
    '(function() local s = {} for i = 1, 25 do s = { allOf = { s, s } } end return s end)()',
    /larger than 50 kB/,
  );
});

test('whatever an answer cannot be checked by is named', async (t) => {
  const schema = '{ requried = { "a" }, contains = { const = 1 }, format = "iban", pattern = "a(?=b)" }';
  const { assistant, result } = await open(t, `{ Format = "Json", Schema = ${schema} }`);
  assert.deepEqual([result.format, codes(assistant)], ['Json', Array(4).fill('unchecked-schema')]);
  assert.match(messages(assistant), /Schema.requried is sent to the model, but .* "?required/);
});

test('a Result with a fault keeps what is right', async (t) => {
  for (const [lua, expected, warning] of [
    ['nil', undefined, /^$/],
    ['{ Format = "Text", CompareWith = "note" }', { format: 'Text', compareWith: 'note' }, /^$/],
    ['{ Format = "Text", CompareWith = "noet" }', { format: 'Text' }, /names no field with a text.*note/],
    ['{ Format = "Text", CompareWith = "flag" }', { format: 'Text' }, /names no field with a text/],
    ['{ Schema = {} }', { format: 'Markdown' }, /"Schema" was ignored. It needs Format = "Json"/],
    ['{ Format = "Html" }', { format: 'Markdown' }, /must be Markdown, Text or Json, not "Html"/],
    ['"Text"', undefined, /Result must be a table/],
  ]) {
    const { assistant, result } = await open(t, lua);
    assert.deepEqual(result, expected);
    assert.match(messages(assistant), warning);
  }
});
