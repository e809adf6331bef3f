import * as z from 'zod/mini';
import { DiagnosticError, type Place, type Report } from '../common/diagnostic.js';
import { describeValue, isFunction, isTable, type LuaValue } from '../common/lua-value.js';
import { CHECKED_FORMATS, isCheckedPattern, resolveReference, type JsonValue } from '../common/result-format.js';
import { suggestion } from './nearest-name.js';
import { placeOf } from './read-components.js';

/** As JSON. A gateway passes on a `response_format` of 64 kB. */
const MAX_BYTES = 50_000;
const MAX_DEPTH = 64;

const TYPES = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'];
const type = z.enum(TYPES);

/** What a keyword's value must be, if it holds no schema. */
const VALUES = {
  type: [z.union([type, z.array(type).check(z.minLength(1))]), `one or several of ${TYPES.join(', ')}`],
  text: [z.string(), 'text'],
  texts: [z.array(z.string()), 'a list of texts'],
  list: [z.array(z.unknown()).check(z.minLength(1)), 'a list that is not empty'],
  count: [z.int().check(z.gte(0)), 'a whole number from 0'],
  number: [z.number(), 'a number'],
  positive: [z.number().check(z.gt(0)), 'a number above 0'],
  flag: [z.boolean(), 'true or false'],
  data: [z.unknown(), 'data'],
} as const;

type Kind = keyof typeof VALUES | 'schema' | 'schemas' | 'namedSchemas';

const ofKind = (kind: Kind, keywords: string): [string, Kind][] => keywords.split(' ').map((word) => [word, kind]);

/** The keywords that an answer is checked by, and those that only describe. */
const KEYWORDS = new Map([
  ...ofKind('type', 'type'),
  ...ofKind('text', '$ref pattern format title description $schema $id $comment'),
  ...ofKind('texts', 'required'),
  ...ofKind('list', 'enum'),
  ...ofKind('count', 'minLength maxLength minItems maxItems minProperties maxProperties'),
  ...ofKind('number', 'minimum maximum exclusiveMinimum exclusiveMaximum'),
  ...ofKind('positive', 'multipleOf'),
  ...ofKind('flag', 'uniqueItems deprecated readOnly writeOnly'),
  ...ofKind('data', 'const default examples'),
  ...ofKind('schema', 'items additionalProperties not if then else'),
  ...ofKind('schemas', 'allOf anyOf oneOf prefixItems'),
  ...ofKind('namedSchemas', 'properties patternProperties $defs definitions'),
]);

type JsonObject = Record<string, JsonValue>;

/**
 * A JSON Schema from Lua tables. Each keyword tells whether its empty table is a list or an object. Throws a
 * `DiagnosticError` for what is no schema, and reports each keyword that an answer cannot be checked by.
 */
export function readSchema(given: LuaValue, place: Place, report: Report): JsonObject {
  if (!isTable(given)) throw invalid(place, `must be a table, not ${describeValue(given)}`);
  const reader = new SchemaReader();
  const schema = reader.schema(given, place, 0) as JsonObject;
  if (new TextEncoder().encode(JSON.stringify(schema)).length > MAX_BYTES) throw tooLarge(place);
  for (const [reference, at] of reader.references) {
    if (!reader.schemas.has(resolveReference(schema, reference)))
      throw invalid(at, `is ${describeValue(reference)}, which names no part of this schema`);
  }
  for (const [at, hint] of reader.unchecked) {
    const message = `${at.path} is sent to the model, but the answer is not checked by it.${hint}`;
    report({ level: 'warning', code: 'unchecked-schema', message, ...at });
  }
  return schema;
}

class SchemaReader {
  readonly schemas = new Set<unknown>();
  readonly references: [string, Place][] = [];
  readonly unchecked: [Place, hint: string][] = [];
  /** Lua can name one table any number of times, so the size is counted on the way. */
  #size = 0;

  schema(given: LuaValue, outer: Place, depth: number): JsonValue {
    const place = this.#enter(given, outer, depth);
    if (typeof given === 'boolean') return (this.schemas.add(given), given);
    if (!isTable(given) || given.list.length > 0)
      throw invalid(place, `must be a table of keywords, not ${isTable(given) ? 'a list' : describeValue(given)}`);
    const entries = [...given.fields].map(([keyword, value]) => {
      const at = within(place, keyword);
      const json = this.#keyword(KEYWORDS.get(keyword) ?? 'data', value, at, depth + 1);
      this.#note(keyword, json, at, depth);
      return [keyword, json];
    });
    const schema = Object.fromEntries(entries);
    this.schemas.add(schema);
    return schema;
  }

  #keyword(kind: Kind, given: LuaValue, outer: Place, depth: number): JsonValue {
    if (kind === 'schema') return this.schema(given, outer, depth);
    const place = this.#enter(given, outer, depth);
    const part = (value: LuaValue, key: string | number): JsonValue =>
      this.schema(value, within(place, key), depth + 1);
    if (kind === 'schemas') {
      if (isTable(given) && given.list.length > 0 && given.fields.size === 0) return given.list.map(part);
      throw invalid(place, 'must be a list of schemas');
    }
    if (kind === 'namedSchemas') {
      if (!isTable(given) || given.list.length > 0) throw invalid(place, 'must be a table of schemas by name');
      return Object.fromEntries([...given.fields].map(([name, value]) => [name, part(value, name)]));
    }
    const json = this.#data(given, place, depth);
    const [check, expected] = VALUES[kind];
    if (z.safeParse(check, json).success) return json;
    throw invalid(place, `must be ${expected}${isTable(given) ? '' : `, not ${describeValue(given)}`}`);
  }

  #data(given: LuaValue, outer: Place, depth: number): JsonValue {
    const place = this.#enter(given, outer, depth);
    if (isFunction(given) || (typeof given === 'number' && !Number.isFinite(given)))
      throw invalid(place, `is ${describeValue(given)}, which JSON cannot hold`);
    if (!isTable(given)) return given ?? null;
    const part = (value: LuaValue, key: string | number): JsonValue => this.#data(value, within(place, key), depth + 1);
    if (given.fields.size === 0) return given.list.map(part);
    if (given.list.length > 0) throw invalid(place, 'is both a list and a table of names');
    return Object.fromEntries([...given.fields].map(([name, value]) => [name, part(value, name)]));
  }

  #note(keyword: string, json: JsonValue, place: Place, depth: number): void {
    if (!KEYWORDS.has(keyword)) this.unchecked.push([place, suggestion(keyword, KEYWORDS.keys())]);
    if (keyword === '$ref') this.references.push([json as string, place]);
    if (keyword === '$id' && depth > 0) this.unchecked.push([place, ' Each $ref is read from the top of the schema.']);
    if (keyword === 'format' && !CHECKED_FORMATS.some((format) => format === json))
      this.unchecked.push([place, ` The formats that are checked are ${CHECKED_FORMATS.join(', ')}.`]);
    const patterns = keyword === 'pattern' ? [`${json}`] : keyword === 'patternProperties' ? Object.keys(json!) : [];
    for (const pattern of patterns) {
      if (!isRegularExpression(pattern))
        throw invalid(place, `holds ${describeValue(pattern)}, which is no regular expression`);
      if (!isCheckedPattern(pattern))
        this.unchecked.push([place, ' Use no look-around or back-reference, and \\p{L} for \\p{Letter}.']);
    }
  }

  /** Counts a value, and gives its place. */
  #enter(given: LuaValue, outer: Place, depth: number): Place {
    const place = isTable(given) ? placeOf(given, outer.path, outer) : outer;
    this.#size += isTable(given) ? [...given.fields.keys()].join('').length + 1 : `${given}`.length / 2 + 1;
    if (this.#size > 2 * MAX_BYTES) throw tooLarge({ ...place, path: 'Result.Schema' });
    if (depth > MAX_DEPTH)
      throw invalid({ ...place, path: 'Result.Schema' }, 'is nested too deeply, or holds itself. Use $ref for that');
    return place;
  }
}

const within = (place: Place, key: string | number): Place => ({
  ...place,
  path: typeof key === 'number' ? `${place.path}[${key + 1}]` : `${place.path}.${key.slice(0, 60).toWellFormed()}`,
});

const invalid = (place: Place, problem: string): DiagnosticError =>
  new DiagnosticError('invalid-schema', `${place.path} ${problem}.`, place);

const tooLarge = (place: Place): DiagnosticError => invalid(place, `is larger than ${MAX_BYTES / 1000} kB`);

function isRegularExpression(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern));
  } catch {
    return false;
  }
}
