import { DiagnosticError, type Report } from '../common/diagnostic.js';
import { describeValue, type LuaTable } from '../common/lua-value.js';
import type { ResultFormat } from '../common/result-format.js';
import { luaEnum } from './lua-schemas.js';
import type { Component } from './manifest.js';
import { suggestion } from './nearest-name.js';
import { placeOf } from './read-components.js';
import { readSchema } from './read-schema.js';

/** The format that each further key goes with. */
const FORMAT_OF = new Map([
  ['CompareWith', 'Text'],
  ['Schema', 'Json'],
]);

const formats = luaEnum(['Markdown', 'Text', 'Json']);

/** Reads `ASSISTANT.Result`. Whatever is wrong with it costs only a warning. Import it on demand: few plugins have one. */
export function readResult(table: LuaTable, root: Component, report: Report): ResultFormat {
  const place = placeOf(table, 'Result');
  const warn = (code: string, message: string): void => report({ level: 'warning', code, message, ...place });
  const { fields } = table;
  const given = fields.get('Format');
  const { data: format = 'Markdown', success } = formats.safeParse(given);
  if (!success && (given !== undefined || table.list.length > 0))
    warn('invalid-value', `Result.Format must be Markdown, Text or Json, not ${describeValue(given)}.`);

  for (const key of [...fields.keys()].slice(0, 100)) {
    const needed = FORMAT_OF.get(key);
    if (key === 'Format' || needed === format) continue;
    const hint = needed ? ` It needs Format = "${needed}".` : suggestion(key, ['Format', ...FORMAT_OF.keys()]);
    warn('unknown-prop', `Result: the key ${describeValue(key)} was ignored.${hint}`);
  }

  if (format === 'Json') {
    try {
      return { format, schema: readSchema(fields.get('Schema'), { ...place, path: 'Result.Schema' }, report) };
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      report({ ...error.diagnostic, level: 'warning', message: `${error.message} The answer is shown as text.` });
      return { format: 'Text' };
    }
  }

  const compareWith = fields.get('CompareWith');
  if (format !== 'Text' || compareWith === undefined) return { format };
  const texts = textFields(root);
  const path = texts.find(([name]) => name === compareWith)?.[1];
  if (path) return { format, compareWith: path };
  const hint = suggestion(`${compareWith}`, new Map(texts).keys());
  warn(
    'invalid-value',
    `Result.CompareWith is ${describeValue(compareWith)}, which names no field with a text.${hint}`,
  );
  return { format };
}

/** Each with its key in `values`. The name of a field in a row means the first row. */
function textFields({ definition, props, children }: Component, prefix = ''): [name: string, path: string][] {
  const holdsText = typeof definition.field?.initial(props) === 'string' && !definition.selects;
  if (holdsText) return [[props.Name, prefix + props.Name]];
  return children.flatMap((child) => textFields(child, props.Repeat ? `${props.Name}[0].` : prefix));
}
