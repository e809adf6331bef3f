import { fitsList, type DropdownItem, type ListItem } from '../common/items.js';
import { isTable, type LuaTable, type LuaValue } from '../common/lua-value.js';
import type { PropDefinition } from './definition.js';
import { choice, color, readText } from './prop-kinds.js';
import { SHORT_TEXT } from './size-budget.js';

type Reader<T> = (given: LuaValue) => T | undefined;

const readItemText: Reader<string> = (given) => (typeof given === 'object' ? undefined : given?.toString());

/** A list in which `false` leaves a gap. Components often share one long list, which is then read once. */
function listOf<T>(readEntry: Reader<T>): Reader<readonly T[]> {
  const known = new WeakMap<LuaTable, readonly T[] | undefined>();
  return (given) => {
    if (!isTable(given) || (given.list.length === 0 && given.fields.size > 0)) return undefined;
    if (!known.has(given)) {
      const entries = given.list.filter((item) => item !== false).map(readEntry);
      known.set(given, entries.includes(undefined) ? undefined : (entries as T[]));
    }
    return known.get(given);
  };
}

function readDropdownItem(given: LuaValue): DropdownItem | undefined {
  if (!isTable(given)) return undefined;
  const value = readItemText(given.fields.get('Value'));
  const display = readItemText(given.fields.get('Display') ?? value);
  return value === undefined || display === undefined ? undefined : { value, display };
}

export const dropdownItem: PropDefinition<DropdownItem | undefined> = {
  kind: 'item',
  read: readDropdownItem,
  default: undefined,
  expected: 'a table with Value and Display',
  required: true,
};

export const dropdownAppearance = choice(['Menu', 'List'], 'Menu', { fixed: true });

/** A menu draws its items only while it is open, but a list draws a control for each. */
function weightOfItems(given: LuaValue, beside?: LuaTable): number {
  const items = dropdownAppearance.read(beside?.fields.get('Appearance')) === 'List' && dropdownItems.read(given);
  if (!items || !fitsList(items)) return 0;
  return items.reduce((sum, { display }) => sum + 2 + Math.floor(display.length / SHORT_TEXT), 0);
}

export const dropdownItems: PropDefinition<readonly DropdownItem[]> = {
  kind: 'items',
  exposure: 'offered',
  weight: { of: weightOfItems, note: 'a radio button or checkbox counts as 2' },
  read: listOf(readDropdownItem),
  default: [],
  expected: 'a list of tables with Value and Display',
  required: true,
};

const listItemType = choice(['TEXT', 'LINK'], 'TEXT');
const listItemColor = color('Default');

function readListItem(given: LuaValue): ListItem | undefined {
  if (!isTable(given)) return undefined;
  const { Type = '', Text, Href, Icon, IconColor } = Object.fromEntries(given.fields);
  const [type, text, href, icon] = [listItemType.read(Type), readText(Text), readText(Href), readText(Icon)];
  const isFaulty = (href === undefined && Href !== undefined) || (icon === undefined && Icon !== undefined);
  if (!type || text === undefined || isFaulty) return undefined;
  const iconColor = IconColor === undefined ? undefined : (listItemColor.read(IconColor) ?? listItemColor.default);
  return { type, text, href, icon, iconColor };
}

export const listItems: PropDefinition<readonly ListItem[]> = {
  kind: 'list-items',
  unseenKeys: ['Href'],
  weight: { of: (given) => (isTable(given) ? given.list.length : 0) },
  read: listOf(readListItem),
  default: [],
  expected: 'a list of tables with Text, and with TEXT or LINK as Type',
};
