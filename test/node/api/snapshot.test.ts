import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compare, snapshotOf } from '../../../scripts/api/snapshot.mjs';

const NOTHING = { paths: [], entries: [], elements: [], wrappers: [], cssProperties: [], programs: [], routes: [] };

const snapshot = ({ parts = ["'a'"], member = 'size: number', flags = {}, en = 'Hello {name}' } = {}) =>
  snapshotOf({
    ...NOTHING,
    types: [
      { kind: 'type', name: 'Format', parts },
      { kind: 'interface', name: 'Options', members: [{ text: member }] },
    ],
    commands: [{ name: 'check', operands: '', flags: { json: {}, ...flags } }],
    words: [{ id: 'form.hello', en }],
  });

test('one more choice, flag or short form, and new wording, break nothing', () => {
  const after = snapshot({ parts: ["'b'", "'a'"], flags: { json: { short: 'j' }, force: {} }, en: 'Hi {name}' });
  assert.deepEqual(compare(snapshot(), after), {
    broken: [],
    added: ['command check --force', 'command check -j means --json', "type Format includes 'b'"],
  });
});

test('a lost choice, another type, a flag that wants a value, and a renamed parameter each break', () => {
  const after = snapshot({ parts: ["'b'"], member: 'size: string', flags: { json: { value: 'x' } }, en: 'Hi {who}' });
  assert.deepEqual(compare(snapshot(), after).broken, [
    'command check --json',
    'interface Options has size: number',
    "type Format includes 'a'",
    'word form.hello takes {name}',
  ]);
});
