import { resolveReference, type JsonValue } from '../../common/result-format.js';
import { isList, isRecord } from './parse-result.js';
import { propertySchema, type Keywords, type Schema } from './schema.js';

/** A JSON result as people read it: on the screen, on the clipboard and in Word. */
export type Outline =
  | string
  | { readonly fields: readonly (readonly [label: string, value: Outline])[] }
  | { readonly items: readonly Outline[] }
  | { readonly columns: readonly string[]; readonly rows: readonly (readonly string[])[] };

const MAX_COLUMNS = 20;
const NOTHING = '–';

/** Numbers stay as they are written in JSON, since a year or a postcode must not be grouped. */
export function outlineOf(
  data: JsonValue,
  root: Keywords,
  words: { yes: string; no: string; label?(written: string): string },
): Outline {
  /** Adds the keywords that a schema refers to. A value that may be null has them in `anyOf`. */
  const keywordsOf = (schema: Schema | undefined): Keywords => {
    if (!isRecord(schema)) return {};
    const own: Keywords = schema;
    const [part] = own.allOf ?? own.anyOf ?? [];
    const { $ref } = { ...Object(part), ...own };
    return { ...Object($ref && resolveReference(root, $ref)), ...Object(part), ...own };
  };

  const labelOf = (key: string, parent: Keywords): string => {
    const schema = propertySchema(parent, key);
    // A key that the schema does not name is data.
    if (schema === undefined) return key;
    const written: string = Object(schema).title || inWords(key);
    return words.label?.(written) ?? written;
  };

  const cell = (value: JsonValue | undefined): string => {
    if (typeof value === 'boolean') return value ? words.yes : words.no;
    return (isList(value) ? value.map(cell).join('\n') : String(value ?? '')) || NOTHING;
  };

  const outline = (value: JsonValue, schema: Keywords): Outline => {
    if (typeof value !== 'object' || value === null || Object.keys(value).length === 0)
      return cell(isRecord(value) ? null : value);
    if (isRecord(value)) {
      const field = (key: string) =>
        [labelOf(key, schema), outline(value[key]!, keywordsOf(propertySchema(schema, key)))] as const;
      return { fields: keysOf([value], schema).map(field) };
    }
    const item = keywordsOf(schema.items);
    const keys = value.every(isRow) ? keysOf(value, item) : [];
    if (keys.length === 0 || keys.length > MAX_COLUMNS) return { items: value.map((entry) => outline(entry, item)) };
    const rows = value
      .filter(isRecord)
      .map((row) => keys.map((key) => cell(Object.hasOwn(row, key) ? row[key] : null)));
    return { columns: keys.map((key) => labelOf(key, item)), rows };
  };

  return outline(data, keywordsOf(root));
}

const isScalar = (value: JsonValue): boolean => typeof value !== 'object' || value === null;

function isRow(value: JsonValue): value is Readonly<Record<string, JsonValue>> {
  return isRecord(value) && Object.values(value).every((member) => [member].flat().every(isScalar));
}

/** In the schema's order, and then in the reply's. */
function keysOf(records: readonly object[], { properties = {} }: Keywords): string[] {
  const present = new Set(records.flatMap(Object.keys));
  return [...new Set([...Object.keys(properties).filter((key) => present.has(key)), ...present])];
}

/** `due_date` and `dueDate` are "Due date". */
function inWords(key: string): string {
  const words = key
    .replaceAll('_', ' ')
    .replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (letter) => ` ${letter.toLowerCase()}`);
  return words.trim().replace(/^\p{Ll}(?!\p{Lu})/u, (letter) => letter.toUpperCase()) || key;
}
