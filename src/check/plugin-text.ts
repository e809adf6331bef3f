import type { Diagnostic, Place } from '../common/diagnostic.js';
import { describeValue, isTable, type LuaTable, type LuaValue } from '../common/lua-value.js';
import { definitionOf } from '../manifest/read-components.js';
import { explainFault, readProp } from '../manifest/read-prop.js';
import type { PluginFiles } from '../plugin/plugin-files.js';
import { SourceOutline } from './source-outline.js';

/** A plugin as its author wrote it: the files that ran, the raw globals, and the line on which each thing stands. */
export class PluginText {
  /** The same files, which note each source that is read. */
  readonly files: PluginFiles;
  readonly sources = new Map<string, string>();
  globals: ReadonlyMap<string, LuaValue> | undefined;
  readonly #outlines = new Map<string, SourceOutline>();

  constructor(files: PluginFiles) {
    const readSource = async (path: string): Promise<string | undefined> => {
      const source = await files.readSource(path);
      if (source !== undefined) this.sources.set(path, source);
      return source;
    };
    this.files = { ...files, readSource };
  }

  outline(file: string): SourceOutline {
    if (!this.#outlines.has(file)) this.#outlines.set(file, new SourceOutline(this.sources.get(file) ?? ''));
    return this.#outlines.get(file)!;
  }

  /** The table of the component at a path such as `UI.Children[2]`. */
  componentAt(path: string): LuaTable | undefined {
    let table = fieldOf(this.globals?.get('ASSISTANT'), 'UI');
    for (const [position] of path.matchAll(/\d+/g)) {
      const children = fieldOf(table, 'Children');
      table = isTable(children) && !children.fields.has('Type') ? children.list[Number(position) - 1] : children;
    }
    return isTable(table) ? table : undefined;
  }

  /** Nothing if the key was set outside the table's constructor. */
  placeOfKey(table: LuaValue, key: string): Place | undefined {
    if (!isTable(table) || table.file === undefined || table.line === undefined) return undefined;
    const line = this.outline(table.file).lineOfKey(table.line, key);
    return line === undefined ? undefined : { file: table.file, line };
  }

  placeOfGlobal(name: string): Place {
    return this.#firstPlace((outline) => outline.lineOfGlobal(name));
  }

  placeOfName(name: string): Place {
    return this.#firstPlace(({ tokens }) => tokens.find(({ text }) => text === name)?.line);
  }

  /** Moves a component's diagnostic from the line of its table to the line of the prop or type at fault. */
  sharpen(diagnostic: Diagnostic): Diagnostic {
    const own = this.#placeOfOwnKey(diagnostic);
    if (own) return { ...diagnostic, ...own };
    const component = diagnostic.path === undefined ? undefined : this.componentAt(diagnostic.path);
    if (!component || component.line !== diagnostic.line) return diagnostic;
    const { code, message } = diagnostic;
    if (code === 'unknown-type' || code === 'type-case')
      return { ...diagnostic, ...this.placeOfKey(component, 'Type') };

    const definition = definitionOf(fieldOf(component, 'Type'));
    const props = fieldOf(component, 'Props');
    if (!definition || !isTable(props)) return diagnostic;
    const isCause = ([key, value]: [string, LuaValue]): boolean => {
      if (key === definition.callback && message.startsWith(`${key} of `)) return true;
      if (code === 'invalid-rule') return message.includes(`: ${key} `);
      if (PROP_OF_CODE[code]) return key === PROP_OF_CODE[code];
      if (code === 'unknown-icon') return key !== 'Name' && message.includes(`icon ${describeValue(value)}`);
      const reading = readProp(definition, key, value);
      return reading.fault === code && message.endsWith(`: ${explainFault(definition, key, value, reading)}`);
    };
    const [key] = [...props.fields].slice(0, MAX_PROPS).find(isCause) ?? [];
    return key === undefined ? diagnostic : { ...diagnostic, ...this.placeOfKey(props, key) };
  }

  /** The line of the key of `ASSISTANT` or `TRANSLATIONS` that a diagnostic is about. */
  #placeOfOwnKey({ code, message, line }: Diagnostic): Place | undefined {
    const [, key] = /^ASSISTANT: the key "(\w+)"/.exec(message) ?? [];
    if (key) return this.placeOfKey(this.globals?.get('ASSISTANT'), key) ?? this.placeOfName(key);
    if (code !== 'invalid-translations') return undefined;
    const [, language = '', text] = /^TRANSLATIONS\["(.*?)"\](?:\["(.*?)"\])?/.exec(message) ?? [];
    const languages = this.globals?.get('TRANSLATIONS');
    if (text) return this.placeOfKey(fieldOf(languages, language), text);
    return this.placeOfKey(languages, language) ?? (line ? undefined : this.placeOfGlobal('TRANSLATIONS'));
  }

  #firstPlace(find: (outline: SourceOutline) => number | undefined): Place {
    for (const file of this.sources.keys()) {
      const line = find(this.outline(file));
      if (line !== undefined) return { file, line };
    }
    return { file: this.files.entry };
  }
}

/** No component has more. A plugin that makes up thousands must not make each warning search them all. */
const MAX_PROPS = 30;

const PROP_OF_CODE: Readonly<Record<string, string>> = {
  'duplicate-name': 'Name',
  'reserved-name': 'Name',
  'unknown-class': 'Class',
  'invalid-image': 'Src',
  'invalid-link': 'Items',
};

export function fieldOf(table: LuaValue, key: string): LuaValue {
  return isTable(table) ? table.fields.get(key) : undefined;
}
