// zod's own `fromJSONSchema` passes over a keyword without a `type` or beside a `$ref`, lets a `default` stand in for a
// required value, and compiles code, which a strict policy forbids. So this file walks the schema, and zod checks values.
import * as z from 'zod/mini';
import {
  isCheckedPattern,
  resolveReference,
  type CHECKED_FORMATS,
  type JsonValue,
} from '../../common/result-format.js';
import { InvalidResult, isList, isRecord } from './parse-result.js';
import { propertySchema, type Keywords, type Schema } from './schema.js';

/** References let a short schema ask for endless work. */
const [MAX_DEPTH, MAX_MILLISECONDS] = [500, 1000];

const TYPES: Readonly<Record<string, z.ZodMiniType>> = {
  string: z.string(),
  number: z.number(),
  integer: z.number().check(z.refine(Number.isInteger)),
  boolean: z.boolean(),
  null: z.null(),
  array: z.custom(isList),
  object: z.custom(isRecord),
};

const DATE_TIME = z.iso.datetime({ offset: true });

const FORMATS: Readonly<Record<(typeof CHECKED_FORMATS)[number], z.ZodMiniType>> = {
  date: z.iso.date(),
  time: z.pipe(
    z.transform((time) => `2000-01-01T${time}`),
    DATE_TIME,
  ),
  'date-time': DATE_TIME,
  duration: z.iso.duration(),
  email: z.email({ pattern: z.regexes.html5Email }),
  uri: z.url().check(z.regex(/^[^\s"<>\\^`{|}]*$/)),
  uuid: z.guid(),
  ipv4: z.ipv4(),
  ipv6: z.ipv6(),
};

const BOUNDS = {
  minimum: [z.gte, 'at least'],
  maximum: [z.lte, 'at most'],
  exclusiveMinimum: [z.gt, 'more than'],
  exclusiveMaximum: [z.lt, 'less than'],
  multipleOf: [z.multipleOf, 'a multiple of'],
} as const;

type Matcher = (pattern: string, text: string) => boolean;

/** Rejects with an `InvalidResult` that names the first value that does not fit. */
export async function checkResult(data: JsonValue, schema: Keywords): Promise<void> {
  const hasPatterns = /"pattern(Properties)?":/.test(JSON.stringify(schema));
  const matches: Matcher = hasPatterns ? (await import('./linear-pattern.js')).createMatcher() : () => true;
  const fault = new SchemaCheck(schema, matches).faults(schema, data, '$', 0).next().value;
  if (fault) throw new InvalidResult(fault);
}

class SchemaCheck {
  readonly #deadline = Date.now() + MAX_MILLISECONDS;

  constructor(
    private readonly root: Keywords,
    private readonly matches: Matcher,
  ) {}

  *faults(schema: Schema, value: JsonValue, path: string, depth: number): Generator<string, void> {
    if (depth > MAX_DEPTH || Date.now() > this.#deadline)
      throw new InvalidResult('The schema takes too long to check.');
    if (schema === false) yield `${path} is not allowed.`;
    if (typeof schema === 'boolean') return;
    for (const demand of this.#unmet(schema, value)) yield `${path} must ${demand}.`;

    const faultsBy = (part: Schema): Generator<string, void> => this.faults(part, value, path, depth + 1);
    const fits = (part: Schema): boolean => Boolean(faultsBy(part).next().done);
    if (schema.$ref !== undefined) yield* faultsBy(resolveReference(this.root, schema.$ref) as Schema);
    for (const part of schema.allOf ?? []) yield* faultsBy(part);
    if (schema.anyOf && !schema.anyOf.some(fits)) yield `${path} must fit one of anyOf.`;
    if (schema.oneOf && schema.oneOf.filter(fits).length !== 1) yield `${path} must fit exactly one of oneOf.`;
    if (schema.not !== undefined && fits(schema.not)) yield `${path} is ruled out by not.`;
    if (schema.if !== undefined) yield* faultsBy((fits(schema.if) ? schema.then : schema.else) ?? true);

    if (isList(value))
      for (const [index, item] of value.entries())
        yield* this.faults(schema.prefixItems?.[index] ?? schema.items ?? true, item, `${path}[${index}]`, depth + 1);
    if (isRecord(value))
      for (const [key, member] of Object.entries(value))
        for (const part of this.#memberSchemas(schema, key))
          yield* this.faults(part, member, `${path}.${key.slice(0, 60).toWellFormed()}`, depth + 1);
  }

  #memberSchemas(schema: Keywords, key: string): Schema[] {
    // A pattern that is not checked may be meant for any key.
    const byPattern = Object.entries(schema.patternProperties ?? {}).flatMap(([pattern, part]) =>
      !isCheckedPattern(pattern) ? true : this.matches(pattern, key) ? part : [],
    );
    const parts = [propertySchema(schema, key) ?? [], byPattern].flat();
    return parts.length > 0 ? parts : [schema.additionalProperties ?? true];
  }

  /** The demand of the schema that the value itself fails, in words that follow "must". */
  *#unmet(schema: Keywords, value: JsonValue): Generator<string, void> {
    const is = (type: z.ZodMiniType | undefined): boolean => z.safeParse(type ?? z.unknown(), value).success;
    const types = [schema.type ?? []].flat();
    if (types.length > 0 && !types.some((type) => is(TYPES[type]))) yield `be of the type ${types.join(' or ')}`;
    for (const allowed of [schema.enum, schema.const === undefined ? undefined : [schema.const]])
      if (allowed && !allowed.map(canonical).includes(canonical(value)))
        yield `be one of ${JSON.stringify(allowed).slice(0, 200).toWellFormed()}`;

    if (typeof value === 'number') {
      for (const [keyword, [check, words]] of Object.entries(BOUNDS)) {
        const bound = schema[keyword as keyof typeof BOUNDS];
        if (bound !== undefined && !is(z.number().check(check(bound)))) yield `be ${words} ${bound}`;
      }
    } else if (typeof value === 'string') {
      const { format = '', pattern = '' } = schema;
      yield* unmetCount([...value].length, schema.minLength, schema.maxLength, 'characters');
      if (Object.hasOwn(FORMATS, format) && !is(FORMATS[format as keyof typeof FORMATS]))
        yield `have the format ${format}`;
      if (pattern && isCheckedPattern(pattern) && !this.matches(pattern, value)) yield `match ${pattern}`;
    } else if (isList(value)) {
      yield* unmetCount(value.length, schema.minItems, schema.maxItems, 'items');
      if (schema.uniqueItems && new Set(value.map(canonical)).size < value.length) yield 'hold no item twice';
    } else if (isRecord(value)) {
      yield* unmetCount(Object.keys(value).length, schema.minProperties, schema.maxProperties, 'properties');
      for (const key of schema.required ?? []) if (!Object.hasOwn(value, key)) yield `have ${JSON.stringify(key)}`;
    }
  }
}

function* unmetCount(count: number, least = 0, most = Infinity, unit: string): Generator<string, void> {
  if (count < least) yield `have at least ${least} ${unit}`;
  if (count > most) yield `have at most ${most} ${unit}`;
}

/** The same text for equal values, whatever the order of their keys. */
function canonical(value: JsonValue): string {
  return JSON.stringify(value, (_key, part) =>
    isRecord(part) ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );
}
