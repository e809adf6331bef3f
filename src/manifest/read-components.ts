import { DiagnosticError, type Place, type Report } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { describeValue, isFunction, isTable, luaRecord, type LuaTable, type LuaValue } from '../common/lua-value.js';
import { isUtilityClass } from '../common/utility-classes.js';
import { COMPONENT_TYPES } from './component-types.js';
import { defineComponent } from './define-component.js';
import type { ComponentDefinition, Props } from './definition.js';
import { luaText } from './lua-schemas.js';
import { nameInMessages, type Component } from './manifest.js';
import { suggestion } from './nearest-name.js';
import { explainFault, readProp } from './read-prop.js';
import { SizeBudget } from './size-budget.js';
import { withoutDownloads } from './style-urls.js';

const FORM = defineComponent('FORM', {}, { children: 'any' });
const COMPONENT_KEYS = ['Type', 'Props', 'Children'];
/** Other names for a type, which are taken without a warning. */
const TYPE_ALIASES = new Map([['PERSISTENT_FILE_ATTACHMENTS', 'FILE_ATTACHMENTS']]);
const NO_PROPS = luaRecord([]);

/** The message is made only while the log has room: a suggestion is costly, and a plugin can make millions of faults. */
type Warn = (code: string, message: () => string) => void;

/** Turns the `UI` table into a tree. A faulty component costs a warning; only a limit ends the load. */
export function readComponents(ui: LuaTable, report: Report): Component {
  return new TreeReader(report).readRoot(ui);
}

export function definitionOf(type: LuaValue): ComponentDefinition | undefined {
  const name = typeof type === 'string' ? type.trim().toUpperCase() : '';
  return COMPONENT_TYPES.get(TYPE_ALIASES.get(name) ?? name);
}

export function placeOf(table: LuaTable, path: string | undefined, outer?: Place): Place {
  const { file, line } = table.line === undefined ? (outer ?? {}) : table;
  return { ...(line !== undefined && { file, line }), ...(path && { path }) };
}

class TreeReader {
  readonly #budget = new SizeBudget();
  readonly #ancestors = new Set<LuaTable>();
  readonly #names = new Set<string>();
  readonly #report: Report;
  #warnings = 0;
  #isInRow = false;
  #hasSteps = false;

  constructor(report: Report) {
    this.#report = report;
  }

  readRoot(ui: LuaTable): Component {
    const place = placeOf(ui, 'UI');
    const type = ui.fields.get('Type');
    if (typeof type !== 'string' || type.trim().toUpperCase() !== 'FORM') {
      this.#warner('UI', place)('invalid-value', () => `Type must be "FORM", not ${describeValue(type)}.`);
    }
    return this.#read(ui, FORM, place, this.#warner('FORM', place))!;
  }

  #warner(subject: string, place: Place): Warn {
    return (code, message) => {
      if (this.#warnings++ > LIMITS.diagnostics) return;
      this.#report({ level: 'warning', code, message: `${subject}: ${message()}`, ...place });
    };
  }

  #readChild(child: LuaValue, parent: ComponentDefinition, path: string, outer: Place): Component | undefined {
    const place = placeOf(isTable(child) ? child : NO_PROPS, path, outer);
    this.#budget.countComponent(place);
    if (child === false || child === undefined) return undefined;
    if (!isTable(child)) {
      this.#warner(parent.type, place)(
        'invalid-child',
        () => `${describeValue(child)} is no component and was skipped.`,
      );
      return undefined;
    }

    const type = child.fields.get('Type');
    const definition = definitionOf(type);
    const warn = this.#warner(nameInMessages(definition?.type ?? 'Component', nameOf(child)), place);
    if (!definition) {
      warn('unknown-type', () =>
        typeof type === 'string'
          ? `the type ${describeValue(type)} is unknown, so it was skipped.${suggestion(type, COMPONENT_TYPES.keys())}`
          : 'it has no Type and was skipped.',
      );
    } else if (parent.children !== 'any' && parent.children !== definition.type) {
      const allowed = parent.children ? `holds only ${parent.children}` : 'holds no children';
      warn('invalid-child', () => `${parent.type} ${allowed}, so it was skipped.`);
    } else if (this.#ancestors.has(child)) {
      warn('cycle', () => 'it is nested in itself, so the inner one was skipped.');
    } else {
      if (type !== definition.type && !TYPE_ALIASES.has(type as string))
        warn('type-case', () => `write the type ${describeValue(type)} as "${definition.type}".`);
      return this.#read(child, definition, place, warn);
    }
    return undefined;
  }

  #read(table: LuaTable, definition: ComponentDefinition, place: Place, warn: Warn): Component | undefined {
    if (this.#ancestors.size > LIMITS.nesting) {
      throw new DiagnosticError(
        'too-deep',
        `The form is nested deeper than the limit of ${LIMITS.nesting} levels.`,
        place,
      );
    }
    for (const key of table.fields.keys()) {
      if (COMPONENT_KEYS.includes(key)) continue;
      this.#budget.count(key, {}, place);
      warn('unknown-prop', () => {
        const hint = Object.hasOwn(definition.props, key) ? ' It belongs in Props.' : suggestion(key, COMPONENT_KEYS);
        return `the key ${describeValue(key)} was ignored.${hint}`;
      });
    }
    if (definition.field && !nameOf(table)) {
      warn('missing-name', () => 'a field needs a Name, so it was skipped.');
      return undefined;
    }
    const { props: written, given } = this.#readProps(table.fields.get('Props'), definition, place, warn);
    const props = this.#fitSteps(this.#fitRows(written, given, warn), warn);
    this.#claimName(props.Name, warn);
    this.#ancestors.add(table);
    if (props.Repeat) this.#isInRow = true;
    const children = this.#readChildren(table.fields.get('Children'), definition, place, warn);
    if (props.Repeat) this.#isInRow = false;
    if (props.Repeat) this.#countRows(children, props.MinRows as number, place);
    this.#ancestors.delete(table);
    return { definition, props, given, children, place };
  }

  /** The props of a layout, without a `Repeat` that cannot work. */
  #fitRows(props: Props, given: LuaTable, warn: Warn): Props {
    if (!props.Repeat) return props;
    const hasOwnName = props.Name.trim() && props.Name !== 'profile' && !this.#names.has(props.Name);
    if (this.#isInRow || !hasOwnName) {
      const reason = this.#isInRow ? 'cannot stand inside another Repeat' : 'needs a Name of its own';
      warn('invalid-rule', () => `Repeat ${reason}, so this is a plain layout.`);
      return { ...props, Repeat: false };
    }
    if ((props.MinRows as number) <= (props.MaxRows as number)) return props;
    if (given.fields.has('MaxRows')) warn('invalid-rule', () => 'MaxRows is less than MinRows, so it was raised.');
    return { ...props, MaxRows: props.MinRows };
  }

  /** A form has one pair of buttons for steps. */
  #fitSteps(props: Props, warn: Warn): Props {
    if (props.Appearance !== 'Steps') return props;
    if (!this.#hasSteps && !this.#isInRow) {
      this.#hasSteps = true;
      return props;
    }
    warn('invalid-rule', () => 'a form has one set of Steps, outside any Repeat, so this is a plain accordion.');
    return { ...props, Appearance: 'Sections' };
  }

  /** Each row counts as a component. The children of the first are counted already. */
  #countRows(children: readonly Component[], rows: number, place: Place): void {
    const count = (component: Component): void => {
      this.#budget.countComponent(place);
      this.#budget.countProps(component.definition, component.given, place);
      component.children.forEach(count);
    };
    this.#budget.countComponent(place);
    for (let row = 1; row < rows; row++) {
      this.#budget.countComponent(place);
      children.forEach(count);
    }
  }

  #readProps(
    table: LuaValue,
    definition: ComponentDefinition,
    place: Place,
    warn: Warn,
  ): Pick<Component, 'props' | 'given'> {
    if (table !== undefined && !isTable(table)) {
      warn('invalid-value', () => `Props must be a table, not ${describeValue(table)}.`);
    }
    const written = isTable(table) ? table : NO_PROPS;
    const props: Record<string, unknown> = { ...definition.defaults };
    const hidden = new Set<string>();
    this.#budget.countProps(definition, written, place);
    for (const [key, given] of written.fields) {
      const reading = readProp(definition, key, given);
      if (reading.fault) warn(reading.fault, () => explainFault(definition, key, given, reading));
      else props[reading.key] = reading.value;
      if (reading.key === undefined || isFunction(given)) hidden.add(key);
    }
    for (const key in definition.props) {
      if (definition.props[key]!.required && !written.fields.has(key)) {
        warn('missing-prop', () => `the required prop ${key} is missing.`);
      }
    }
    const style = props.Style && withoutDownloads(props.Style as string);
    if (style !== props.Style)
      warn('style-url', () => 'Style may use only data: URLs and no escapes. Others were ignored.');
    props.Style = style;
    checkProps(definition, props as Props, warn);
    const given = hidden.size === 0 ? written : luaRecord([...written.fields].filter(([key]) => !hidden.has(key)));
    return { props: props as Props, given };
  }

  #readChildren(table: LuaValue, parent: ComponentDefinition, place: Place, warn: Warn): Component[] {
    if (!isTable(table)) {
      if (table) warn('invalid-value', () => `Children must be a list, not ${describeValue(table)}.`);
      return [];
    }
    const isSingle = table.fields.has('Type');
    if (isSingle) warn('single-child', () => 'Children is one component, not a list. It was taken as the only child.');
    else if (table.fields.size > 0) {
      const [key] = table.fields.keys();
      warn('invalid-child', () => `Children must be a list, so the entry ${describeValue(key)} was skipped.`);
    }
    const children: Component[] = [];
    (isSingle ? [table] : table.list).forEach((child, index) => {
      const component = this.#readChild(child, parent, `${place.path}.Children[${index + 1}]`, place);
      if (component) children.push(component);
    });
    return children;
  }

  #claimName(name: string, warn: Warn): void {
    if (name === 'profile') warn('reserved-name', () => 'input.profile stays the profile. Choose another Name.');
    if (this.#names.has(name)) {
      warn('duplicate-name', () => 'this Name is used twice. input, values and updates reach the first.');
    }
    if (name.trim()) this.#names.add(name);
  }
}

function nameOf(component: LuaTable): string {
  const props = component.fields.get('Props');
  const name = isTable(props) ? props.fields.get('Name') : undefined;
  const text = name === undefined ? '' : (luaText.safeParse(name).data ?? '');
  return text.trim() && text;
}

/** The faults that no single prop's reader can see. */
function checkProps({ field }: ComponentDefinition, props: Props, warn: Warn): void {
  const unknown = props.Class ? props.Class.split(/\s+/).filter((name) => name && !isUtilityClass(name)) : [];
  if (unknown.length > 0) warn('unknown-class', () => `Class ${describeValue(unknown.join(' '))} is unknown.`);
  for (const conflict of field?.conflicts?.(props) ?? []) if (conflict) warn('invalid-rule', () => conflict);
  const initial = field?.normalize && field.initial(props);
  if (typeof initial === 'string' && field?.normalize?.(initial, props) === undefined) {
    warn('invalid-value', () => `the Value ${describeValue(initial)} cannot be read, so the field starts empty.`);
  }
}
