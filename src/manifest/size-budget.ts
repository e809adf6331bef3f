import { DiagnosticError, type Place } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { isTable, type LuaTable, type LuaValue } from '../common/lua-value.js';
import type { Exposure, PropDefinition } from './definition.js';

/** The limit on components is enough for texts up to this length. */
const SHORT_TEXT = 200;

/**
 * Counts what a plugin asks the page to show. Lua can name one table or string any number of times, so a small file can
 * describe a form that no browser could lay out.
 */
export class SizeBudget {
  #components = 0;
  #characters = 0;
  #shownCharacters = 0;
  #weightNote = '';
  readonly #counted = new WeakSet<LuaTable>();

  countComponents(count: number, place?: Place): void {
    this.#components += count;
    if (this.#components <= LIMITS.components) return;
    refuse(`${grouped(LIMITS.components)} components and list items${this.#weightNote}`, place);
  }

  countProp(key: string, value: LuaValue, prop: PropDefinition | undefined, place?: Place): void {
    this.#countText(key, 'never', place);
    const weight = prop?.weight?.of(value);
    if (weight && prop?.weight?.note) this.#weightNote = `, where ${prop.weight.note}`;
    if (weight) this.countComponents(weight, place);
    this.countValue(value, exposureOf(prop), place, prop?.unseenKeys);
  }

  /** A list that many components share counts once, unless each shows it. */
  countValue(value: LuaValue, exposure: Exposure, place?: Place, unseenKeys?: readonly string[]): void {
    this.#countText(value, exposure, place);
    if (!isTable(value) || (exposure !== 'shown' && this.#counted.has(value))) return;
    this.#counted.add(value);
    for (const entry of [value, ...value.list]) {
      this.#countText(entry, exposure, place);
      if (!isTable(entry)) continue;
      entry.fields.forEach((field, key) =>
        this.#countText(field, unseenKeys?.includes(key) ? 'never' : exposure, place),
      );
    }
  }

  #countText(value: LuaValue, exposure: Exposure, place?: Place): void {
    const length = typeof value === 'string' ? value.length : 0;
    this.#characters += length + 1;
    if (this.#characters > LIMITS.formCharacters) refuse(`${grouped(LIMITS.formCharacters)} characters`, place);
    if (exposure === 'never' || length <= SHORT_TEXT) return;
    if (exposure !== 'value' && length > LIMITS.shownText) {
      refuse(`${grouped(LIMITS.shownText)} characters in one text on screen`, place);
    }
    if (exposure !== 'offered') this.#shownCharacters += Math.min(length, LIMITS.shownText);
    if (this.#shownCharacters > LIMITS.shownCharacters) {
      refuse(`${grouped(LIMITS.shownCharacters)} characters in long texts on screen`, place);
    }
  }
}

function exposureOf(prop: PropDefinition | undefined): Exposure {
  // No fixed prop is laid out as text: they are names, URLs and styles.
  if (!prop || prop.unseen || prop.fixed) return 'never';
  return prop.exposure ?? (['text', 'item', 'list-items'].includes(prop.kind) ? 'shown' : 'never');
}

const grouped = (count: number): string => count.toLocaleString('en');

function refuse(limit: string, place?: Place): never {
  throw new DiagnosticError('too-large', `The form is larger than the limit of ${limit}.`, place);
}
