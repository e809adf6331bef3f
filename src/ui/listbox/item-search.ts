import type { DropdownItem } from '../../common/items.js';
import { nextTask } from '../../common/next-task.js';
import { searchKey } from './search-key.js';

const TYPING_PAUSE_MS = 700;
const SLICE_MS = 50;

const foldedDisplays = new WeakMap<DropdownItem, string>();

function folded(item: DropdownItem): string {
  if (!foldedDisplays.has(item)) foldedDisplays.set(item, searchKey(item.display).trim());
  return foldedDisplays.get(item)!;
}

/** Does the slow part of a first search in slices. For a usual list, that takes no more than the present task. */
export async function prepareSearch(items: readonly DropdownItem[]): Promise<void> {
  let start = performance.now();
  for (const item of items) {
    if (foldedDisplays.has(item)) continue;
    folded(item);
    if (performance.now() - start < SLICE_MS) continue;
    await nextTask();
    start = performance.now();
  }
}

/** The items that hold every word of the query. Those that start with it come first. */
export function filterItems(items: readonly DropdownItem[], query: string): readonly DropdownItem[] {
  const start = searchKey(query).trim();
  if (!start) return items;
  const words = start.split(/\s+/);
  const rank = (item: DropdownItem): number => (folded(item).startsWith(start) ? 0 : 1);
  return items.filter((item) => words.every((word) => folded(item).includes(word))).sort((a, b) => rank(a) - rank(b));
}

/** Finds an item by its first letters, as a native `<select>` does. */
export class TypeAhead {
  #typed = '';
  #typedAt = -Infinity;

  continuesWith(event: KeyboardEvent): boolean {
    return event.timeStamp - this.#typedAt < TYPING_PAUSE_MS;
  }

  end(): void {
    this.#typedAt = -Infinity;
  }

  /** The index to move to. One letter, also when repeated, steps through the items that start with it. */
  find(event: KeyboardEvent, items: readonly DropdownItem[], current: number): number {
    const letter = searchKey(event.key);
    this.#typed = (this.continuesWith(event) ? this.#typed : '') + letter;
    this.#typedAt = event.timeStamp;
    const steps = this.#typed.replaceAll(letter, '') === '';
    const matches = (item: DropdownItem): boolean => folded(item).startsWith(steps ? letter : this.#typed);
    const next = items.findIndex((item, index) => index >= current + Number(steps) && matches(item));
    const found = next < 0 ? items.findIndex(matches) : next;
    return found < 0 ? current : found;
  }
}
