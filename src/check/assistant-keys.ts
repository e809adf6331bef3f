import type { Diagnostic, Report } from '../common/diagnostic.js';
import { describeValue, isTable } from '../common/lua-value.js';
import { ASSISTANT_KEYS } from '../manifest/read-manifest.js';
import type { PluginText } from './plugin-text.js';

const MAX_KEYS = 100;

/** A plugin may keep data of its own in `ASSISTANT`. A key that it never reads was meant for us, and has no effect. */
export function checkAssistantKeys(text: PluginText, known: readonly Diagnostic[], report: Report): void {
  const assistant = text.globals?.get('ASSISTANT');
  if (!isTable(assistant)) return;
  const read = new Set<string>();
  for (const file of text.sources.keys()) {
    text.outline(file).tokens.forEach(({ text: name }, at, tokens) => {
      const [before, after] = [tokens[at - 1]?.kind, tokens[at + 1]?.kind];
      const isMember = (before === '.' || before === ':') && after !== '=' && tokens[at - 3]?.kind !== 'function';
      if (isMember || (before === '[' && after === ']' && tokens[at + 2]?.kind !== '=')) read.add(name);
    });
  }
  for (const key of [...assistant.fields.keys()].slice(0, MAX_KEYS)) {
    const lead = `ASSISTANT: the key ${describeValue(key)}`;
    if (ASSISTANT_KEYS.includes(key) || read.has(key) || known.some(({ message }) => message.startsWith(lead)))
      continue;
    const message = `${lead} has no effect. The keys that do are ${ASSISTANT_KEYS.join(', ')}.`;
    report({
      level: 'warning',
      code: 'unknown-prop',
      message,
      ...(text.placeOfKey(assistant, key) ?? text.placeOfName(key)),
    });
  }
}
