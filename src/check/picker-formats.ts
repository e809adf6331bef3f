import type { Report } from '../common/diagnostic.js';
import type { FormNode } from '../form/form-node.js';
import { tokenizeFormat } from '../formats/date-format.js';
import { describeComponent } from '../manifest/manifest.js';
import { fieldOf, type PluginText } from './plugin-text.js';

const QUOTED = /(['"]).*?\1|\\./g;

/** A format that is valid in .NET, but was written with the letters of another notation, garbles every value. */
function problemOf(format: string): string | undefined {
  const tokens = tokenizeFormat(format) ?? [];
  const has = (letters: string): boolean => tokens.some(({ letter, length }) => length && letters.includes(letter));
  const [foreign] = /YY+|DD+/.exec(format.replace(QUOTED, '')) ?? [];
  if (foreign) return `writes "${foreign}" as it stands. Did you mean "${foreign.toLowerCase()}"?`;
  if (has('m') && has('dy') && !has('Hh')) return 'writes the minute for "m". The month is "M".';
  if (has('M') && has('Hh') && !has('dy')) return 'writes the month for "M". The minute is "m".';
  if (has('h') && !has('tH')) return 'writes 14:30 like 2:30. Use "H" for the hour, or add "tt" for AM and PM.';
  return undefined;
}

export function checkPickerFormats(nodes: readonly FormNode[], text: PluginText, report: Report): void {
  for (const { component } of nodes)
    for (const [key, { isDateFormat }] of Object.entries(component.definition.props)) {
      const format = component.props[key];
      const problem = isDateFormat && problemOf(format as string);
      if (!problem) continue;
      const { place } = component;
      const message = `${describeComponent(component)}: ${key} "${format}" ${problem}`;
      const placeOfKey = text.placeOfKey(fieldOf(text.componentAt(place.path!), 'Props'), key);
      report({ level: 'warning', code: 'misleading-format', message, ...place, ...placeOfKey });
    }
}
