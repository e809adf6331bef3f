import { DiagnosticError, type Place } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { isTable, type LuaTable, type LuaValue } from '../common/lua-value.js';

/**
 * Counts what a plugin asks the page to show. Lua can name one table or string any number of times, so a small file can
 * describe a form that no browser could lay out.
 */
export class SizeBudget {
  #components = 0;
  #characters = 0;
  readonly #counted = new WeakSet<LuaTable>();

  countComponents(count: number, place?: Place): void {
    this.#components += count;
    if (this.#components > LIMITS.components) refuse(`${grouped(LIMITS.components)} components and list items`, place);
  }

  /** A dropdown shows its items only while it is open, so a list that many share counts once. */
  countProp(key: string, value: LuaValue, isAlwaysShown: boolean, place?: Place): void {
    this.#countText(key, place);
    this.#countText(value, place);
    if (!isTable(value) || (!isAlwaysShown && this.#counted.has(value))) return;
    this.#counted.add(value);
    if (isAlwaysShown) this.countComponents(value.list.length, place);
    for (const entry of [value, ...value.list]) {
      this.#countText(entry, place);
      if (isTable(entry)) for (const field of entry.fields.values()) this.#countText(field, place);
    }
  }

  #countText(value: LuaValue, place?: Place): void {
    this.#characters += typeof value === 'string' ? value.length + 1 : 1;
    if (this.#characters > LIMITS.formCharacters) refuse(`${grouped(LIMITS.formCharacters)} characters`, place);
  }
}

const grouped = (count: number): string => count.toLocaleString('en');

function refuse(limit: string, place?: Place): never {
  throw new DiagnosticError('too-large', `The form is larger than the limit of ${limit}.`, place);
}
