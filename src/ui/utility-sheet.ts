import { utilityRule, type UtilityRule } from '../common/utility-classes.js';
import { addStyles, restyle } from './portable-styles.js';
import { color, corner, elevationShadow, type ColorRole } from './theme.js';

/** Holds only the classes in use, sorted by rank and then by name. */
class UtilitySheet {
  readonly styleSheet = new CSSStyleSheet();
  readonly #root: ShadowRoot;
  readonly #order: (readonly [rank: number, name: string, css: string])[] = [];
  readonly #names = new Set<string>();

  constructor(root: ShadowRoot) {
    addStyles((this.#root = root), this);
  }

  get cssText(): string {
    return this.#order.map(([, , css]) => css).join('');
  }

  /** Whether `name` is a utility class. If so, its rule is now in the sheet. */
  provide(name: string): boolean {
    if (this.#names.has(name)) return true;
    const rule = utilityRule(name);
    if (!rule) return false;
    const index = this.#order.filter(
      ([rank, other]) => rank < rule.rank || (rank === rule.rank && other < name),
    ).length;
    const css = cssOf(name, rule);
    this.styleSheet.insertRule(css, index);
    this.#order.splice(index, 0, [rule.rank, name, css]);
    this.#names.add(name);
    // Another document has a copy of the sheet.
    if (this.#root.ownerDocument !== document) restyle(this.#root);
    return true;
  }
}

// Each root has its own, since Firefox misses rules that are added to a shared sheet between two adoptions.
const sheets = new WeakMap<ShadowRoot, UtilitySheet>();

/** Gives `element`, which stands in `root`, those of a plugin's `classes` that are utility classes. */
export function applyUtilityClasses(element: Element, classes: string, root: ShadowRoot): void {
  for (const name of classes.match(/\S+/g) ?? []) {
    if (!sheets.has(root)) sheets.set(root, new UtilitySheet(root));
    if (sheets.get(root)?.provide(name)) element.classList.add(name);
  }
}

const NOT_COLORS: Record<string, unknown> = { shadow: elevationShadow, corner: corner('small') };

/** The rule of a utility class, with the theme filled in. */
export function cssOf(name: string, { declarations, minWidth }: UtilityRule): string {
  const themed = declarations.replace(/\$([\w-]+)/g, (_, role: string) =>
    String(NOT_COLORS[role] ?? color(role as ColorRole)),
  );
  const rule = `.${name}{${themed}}`;
  return minWidth ? `@container (width >= ${minWidth}px){${rule}}` : rule;
}
