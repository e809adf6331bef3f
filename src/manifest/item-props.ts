import * as z from 'zod/mini';
import type { DropdownItem, ListItem } from '../common/items.js';
import { isTable, type LuaTable, type LuaValue } from '../common/lua-value.js';
import type { PropDefinition } from './definition.js';
import { choice, color, lenient, textSchema } from './prop-kinds.js';

const optionalText = z.optional(textSchema);
const itemText = lenient((value) => (typeof value === 'boolean' ? String(value) : value), textSchema);

/** A table with the keys of `shape`, which `build` turns into an object. */
function table<Shape extends z.core.$ZodShape, T>(
  shape: Shape,
  build: (fields: z.output<z.ZodMiniObject<Shape>>) => T,
): z.ZodMiniType<T> {
  const keys = Object.keys(shape);
  const pick = (value: unknown): unknown =>
    isTable(value) && Object.fromEntries(keys.map((key) => [key, value.fields.get(key)]));
  return z.pipe(lenient(pick, z.object(shape)), z.transform(build));
}

/** A list in which `false` leaves a gap. Components often share one long list, which is then read once. */
function listOf<T>(
  entry: z.ZodMiniType<T>,
  readUsual?: (item: LuaValue) => T | undefined,
): z.ZodMiniType<readonly T[]> {
  const readEntries = (items: readonly LuaValue[]): T[] | undefined => {
    const entries = items.map((item) => readUsual?.(item) ?? entry.safeParse(item).data);
    return entries.includes(undefined) ? undefined : (entries as T[]);
  };
  const known = new WeakMap<LuaTable, readonly T[] | undefined>();
  const read = (value: unknown): unknown => {
    if (!isTable(value) || (value.list.length === 0 && value.fields.size > 0)) return undefined;
    if (!known.has(value)) known.set(value, readEntries(value.list.filter((item) => item !== false)));
    return known.get(value);
  };
  return lenient(read, z.custom<readonly T[]>(Array.isArray));
}

const dropdownItemSchema = table(
  { Value: itemText, Display: z.optional(itemText) },
  ({ Value, Display }): DropdownItem => ({ value: Value, display: Display ?? Value }),
);

/** Items are most of a large plugin, and nearly all hold two texts. The schema takes many times as long for those. */
function usualDropdownItem(item: LuaValue): DropdownItem | undefined {
  if (!isTable(item)) return undefined;
  const value = item.fields.get('Value');
  const display = item.fields.get('Display');
  return typeof value === 'string' && typeof display === 'string' ? { value, display } : undefined;
}

export const dropdownItem: PropDefinition<DropdownItem | undefined> = {
  kind: 'item',
  schema: dropdownItemSchema,
  default: undefined,
  expected: 'a table with Value and Display',
  required: true,
};

export const dropdownItems: PropDefinition<readonly DropdownItem[]> = {
  kind: 'items',
  exposure: 'offered',
  schema: listOf(dropdownItemSchema, usualDropdownItem),
  default: [],
  expected: 'a list of tables with Value and Display',
  required: true,
};

const listItemType = choice(['TEXT', 'LINK'], 'TEXT');
const listItemColor = color('Default');

export const listItems: PropDefinition<readonly ListItem[]> = {
  kind: 'list-items',
  unseenKeys: ['Href'],
  weight: { of: (given) => (isTable(given) ? given.list.length : 0) },
  schema: listOf(
    table(
      {
        Type: z.optional(listItemType.schema),
        Text: textSchema,
        Href: optionalText,
        Icon: optionalText,
        IconColor: z.optional(z.catch(listItemColor.schema, listItemColor.default)),
      },
      ({ Type = listItemType.default, Text, Href, Icon, IconColor }): ListItem => ({
        type: Type,
        text: Text,
        href: Href,
        icon: Icon,
        iconColor: IconColor,
      }),
    ),
  ),
  default: [],
  expected: 'a list of tables with Text, and with TEXT or LINK as Type',
};
