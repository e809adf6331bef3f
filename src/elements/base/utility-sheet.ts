import { utilityRule, type UtilityRule } from '../../common/utility-classes.js';
import { color, elevationShadow, type ColorRole } from './theme.js';

// One sheet serves all forms. It holds only the classes in use, sorted by rank and then by name.
let sheet: CSSStyleSheet | undefined;
const order: (readonly [rank: number, name: string])[] = [];
const inSheet = new Set<string>();

/** Gives `element`, which stands in `root`, those of a plugin's `classes` that are utility classes. */
export function applyUtilityClasses(element: Element, classes: string, root: ShadowRoot): void {
  for (const name of classes.match(/\S+/g) ?? []) {
    if (!inSheet.has(name)) {
      const rule = utilityRule(name);
      if (!rule) continue;
      insert(name, rule);
    }
    element.classList.add(name);
    if (sheet && !root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}

function insert(name: string, { declarations, minWidth, rank }: UtilityRule): void {
  const themed = declarations.replace(/\$([\w-]+)/g, (_, role: string) =>
    String(role === 'shadow' ? elevationShadow : color(role as ColorRole)),
  );
  const rule = `.${name}{${themed}}`;
  const index = order.filter(([other, otherName]) => other < rank || (other === rank && otherName < name)).length;
  sheet ??= new CSSStyleSheet();
  sheet.insertRule(minWidth ? `@container (width >= ${minWidth}px){${rule}}` : rule, index);
  order.splice(index, 0, [rank, name]);
  inSheet.add(name);
}
