import * as z from 'zod/mini';
import { isFunction, isTable, type LuaFunction, type LuaTable, type LuaValue } from '../common/lua-value.js';

/** Accepts what `convert` makes of a value, where that fits `schema`. */
export function preprocess<T, Given = unknown>(
  convert: (given: Given) => unknown,
  schema: z.ZodMiniType<T>,
): z.ZodMiniType<T, Given> {
  return z.pipe(z.transform(convert), schema);
}

/** Text, also from a number. */
export const luaText = preprocess((given) => (typeof given === 'number' ? String(given) : given), z.string());

/** Text, also from a number or a boolean. */
export const luaScalar = preprocess((given) => (typeof given === 'object' ? given : given?.toString()), z.string());

/** A finite number, also from text. */
export const luaNumber = preprocess(
  (given) => (typeof given === 'string' && given.trim() ? Number(given) : given),
  z.number(),
);

export const luaFunction = z.custom<LuaFunction>(isFunction);
export const luaTable = z.custom<LuaTable>(isTable);

/** One of `options` in any letter case. Blank text stands for `blank`. */
export function luaEnum<Option extends string>(options: readonly Option[], blank?: Option): z.ZodMiniType<Option> {
  const known = new Map([['', blank], ...options.map((option) => [option.toLowerCase(), option] as const)]);
  return preprocess((given) => typeof given === 'string' && known.get(given.trim().toLowerCase()), z.enum(options));
}

/** A boolean, also from text. */
export const luaBoolean = z.union([
  z.boolean(),
  z.pipe(
    luaEnum(['true', 'false']),
    z.transform((word) => word === 'true'),
  ),
]);

/** A table with these keys. Its other keys are not even copied, since a plugin can give it any number. */
export function luaObject<Shape extends z.core.$ZodShape>(
  shape: Shape,
): z.ZodMiniType<z.output<z.ZodMiniObject<Shape>>> {
  const keys = Object.keys(shape);
  const pick = (given: unknown): unknown =>
    isTable(given) && Object.fromEntries(keys.map((key) => [key, given.fields.get(key)]));
  return preprocess(pick, z.object(shape));
}

/** A list in which `false` leaves a gap. Components often share one long list, which is then read once. */
export function luaArray<T>(entry: z.ZodMiniType<T>): z.ZodMiniType<readonly T[]> {
  const entries = z.array(entry);
  const known = new WeakMap<LuaTable, z.core.util.SafeParseResult<T[]>>();
  return z.pipe(
    luaTable.check(z.refine(({ list, fields }) => list.length > 0 || fields.size === 0)),
    z.transform((table, { issues }) => {
      const result = known.get(table) ?? entries.safeParse(withoutGaps(table));
      known.set(table, result);
      if (!result.success) issues.push({ code: 'custom', input: table, path: [...result.error.issues[0]!.path] });
      return result.data ?? z.NEVER;
    }),
  );
}

export const withoutGaps = ({ list }: LuaTable): LuaValue[] => list.filter((given) => given !== false);
