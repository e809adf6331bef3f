import { DiagnosticError, type Place } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { isTable, type LuaTable, type LuaValue } from '../common/lua-value.js';
import type { ComponentDefinition, Exposure, PropDefinition } from './definition.js';

/** The limit on components is enough for texts up to this length. */
export const SHORT_TEXT = 200;

/** Those facts of a prop that decide what its value counts as. */
export type Sizing = Partial<Pick<PropDefinition, 'kind' | 'exposure' | 'unseen' | 'fixed' | 'unseenKeys' | 'weight'>>;

interface TextSize {
  characters: number;
  /** In the texts on screen that are longer than `SHORT_TEXT`. */
  shownCharacters: number;
  longestShown: number;
}

/**
 * Counts what a plugin asks the page to hold. Lua can name one table or string any number of times, so a small file can
 * describe a form that no browser could lay out.
 */
export class SizeBudget {
  #components = 0;
  #characters = 0;
  #shownCharacters = 0;
  #weightNote = '';
  /** A table has a size, and users, for each exposure that it is met with. */
  readonly #tables: Partial<Record<Exposure, WeakMap<LuaTable, TextSize & { users: number }>>> = {};

  countComponent(place?: Place): void {
    this.#components++;
    this.#check(0, place);
  }

  /** Counts the props that a plugin wrote, and the weight of those that it left at their default. */
  countProps({ props }: ComponentDefinition, written: LuaTable, place?: Place): void {
    written.fields.forEach((value, key) => {
      this.#characters += key.length;
      this.count(value, props[key], place, written);
    });
    for (const key in props) {
      const prop = props[key]!;
      if (prop.weight && !written.fields.has(key)) this.count(prop.default as LuaValue, prop, place);
    }
  }

  count(value: LuaValue, sizing: Sizing = {}, place?: Place, beside?: LuaTable): void {
    this.#check(this.#add(value, sizing, 1, beside), place);
  }

  /** Counts one value in place of another. If that passes a limit, it throws and the earlier one still counts. */
  replace(earlier: LuaValue, value: LuaValue, sizing: Sizing, beside?: LuaTable): void {
    this.#add(earlier, sizing, -1, beside);
    try {
      this.count(value, sizing, undefined, beside);
    } catch (error) {
      this.#add(value, sizing, -1, beside);
      this.#add(earlier, sizing, 1, beside);
      throw error;
    }
  }

  /** Gives the length of the longest text that the value shows. */
  #add(value: LuaValue, sizing: Sizing, sign: 1 | -1, beside?: LuaTable): number {
    const weight = sizing.weight?.of(value, beside) ?? 0;
    if (weight && sizing.weight!.note) this.#weightNote = `, where ${sizing.weight!.note}`;
    this.#components += sign * weight;

    const exposure = exposureOf(sizing);
    let size: TextSize;
    if (isTable(value)) {
      const known = (this.#tables[exposure] ??= new WeakMap());
      const table = known.get(value) ?? { ...sizeOfTable(value, exposure, sizing.unseenKeys), users: 0 };
      known.set(value, table);
      table.users += sign;
      // A list that many components share counts once, unless each shows it.
      if (exposure !== 'shown' && table.users !== (sign > 0 ? 1 : 0)) return table.longestShown;
      size = table;
    } else addText((size = noText()), value, exposure);
    this.#characters += sign * size.characters;
    this.#shownCharacters += sign * size.shownCharacters;
    return size.longestShown;
  }

  #check(longestShown: number, place?: Place): void {
    if (this.#components > LIMITS.components) {
      refuse(LIMITS.components, `components and list items${this.#weightNote}`, place);
    }
    if (this.#characters > LIMITS.formCharacters) refuse(LIMITS.formCharacters, 'characters', place);
    if (longestShown > LIMITS.shownText) refuse(LIMITS.shownText, 'characters in one text on screen', place);
    if (this.#shownCharacters > LIMITS.shownCharacters) {
      refuse(LIMITS.shownCharacters, 'characters in long texts on screen', place);
    }
  }
}

export function exposureOf({ unseen, fixed, exposure, kind }: Sizing): Exposure {
  // No fixed prop is laid out as text: they are names, URLs and styles.
  if (unseen || fixed) return 'never';
  return exposure ?? (kind === 'text' || kind === 'item' || kind === 'list-items' ? 'shown' : 'never');
}

const noText = (): TextSize => ({ characters: 0, shownCharacters: 0, longestShown: 0 });

function sizeOfTable(table: LuaTable, exposure: Exposure, unseenKeys?: readonly string[]): TextSize {
  const size = noText();
  for (const entry of [table, ...table.list]) {
    addText(size, entry, exposure);
    if (!isTable(entry)) continue;
    entry.fields.forEach((field, key) => addText(size, field, unseenKeys?.includes(key) ? 'never' : exposure));
  }
  return size;
}

function addText(size: TextSize, value: LuaValue, exposure: Exposure): void {
  const length = typeof value === 'string' ? value.length : 0;
  size.characters += length + 1;
  if (exposure === 'never' || length <= SHORT_TEXT) return;
  if (exposure !== 'value') size.longestShown = Math.max(size.longestShown, length);
  if (exposure !== 'offered') size.shownCharacters += Math.min(length, LIMITS.shownText);
}

function refuse(limit: number, what: string, place?: Place): never {
  const message = `The form is larger than the limit of ${limit.toLocaleString('en')} ${what}.`;
  throw new DiagnosticError('too-large', message, place);
}
