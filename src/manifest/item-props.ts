import * as z from 'zod/mini';
import { fitsList, type DropdownItem, type ListItem } from '../common/items.js';
import { isTable, type LuaTable, type LuaValue } from '../common/lua-value.js';
import { COLORS } from '../common/vocabulary.js';
import type { PropDefinition } from './definition.js';
import { luaArray, luaEnum, luaObject, luaScalar, luaText } from './lua-schemas.js';
import { choice } from './prop-kinds.js';
import { SHORT_TEXT } from './size-budget.js';

const dropdownItemSchema = z.pipe(
  luaObject({ Value: luaScalar, Display: z.optional(luaScalar) }),
  z.transform(({ Value, Display }): DropdownItem => ({ value: Value, display: Display ?? Value })),
);

const mapDisplay = (item: DropdownItem, replace: (text: string) => string): DropdownItem => ({
  ...item,
  display: replace(item.display),
});

export const dropdownItem: PropDefinition<DropdownItem | undefined> = {
  kind: 'item',
  schema: dropdownItemSchema,
  mapTexts: (item, replace) => item && mapDisplay(item, replace),
  default: undefined,
  expected: 'a table with Value and Display',
  required: true,
};

export const dropdownAppearance = choice(['Menu', 'List'], 'Menu', { fixed: true });

/** A menu draws its items only while it is open, but a list draws a control for each. */
function weightOfItems(given: LuaValue, beside?: LuaTable): number {
  const isList = dropdownAppearance.schema.safeParse(beside?.fields.get('Appearance')).data === 'List';
  const items = isList && dropdownItems.schema.safeParse(given).data;
  if (!items || !fitsList(items)) return 0;
  return items.reduce((sum, { display }) => sum + 2 + Math.floor(display.length / SHORT_TEXT), 0);
}

export const dropdownItems: PropDefinition<readonly DropdownItem[]> = {
  kind: 'items',
  exposure: 'offered',
  weight: { of: weightOfItems, note: 'a radio button or checkbox counts as 2' },
  schema: luaArray(dropdownItemSchema),
  mapTexts: (items, replace) => items.map((item) => mapDisplay(item, replace)),
  default: [],
  expected: 'a list of tables with Value and Display',
  required: true,
};

const listItemSchema = z.pipe(
  luaObject({
    Type: z.optional(luaEnum(['TEXT', 'LINK'], 'TEXT')),
    Text: luaText,
    Href: z.optional(luaText),
    Icon: z.optional(luaText),
    IconColor: z.union([z.undefined(), z.catch(luaEnum(COLORS), 'Default')]),
  }),
  z.transform(({ Type = 'TEXT', Text, Href, Icon, IconColor }): ListItem => ({
    type: Type,
    text: Text,
    href: Href,
    icon: Icon,
    iconColor: IconColor,
  })),
);

export const listItems: PropDefinition<readonly ListItem[]> = {
  kind: 'list-items',
  unseenKeys: ['Href'],
  weight: { of: (given) => (isTable(given) ? given.list.length : 0) },
  schema: luaArray(listItemSchema),
  mapTexts: (items, replace) => items.map((item) => ({ ...item, text: replace(item.text) })),
  default: [],
  expected: 'a list of tables with Text, and with TEXT or LINK as Type',
};
