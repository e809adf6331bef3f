import { DiagnosticError, type Report } from '../common/diagnostic.js';
import { describeValue, isTable, luaList, type LuaTable, type LuaValue } from '../common/lua-value.js';
import { APPROVALS, PROHIBITED } from './configuration.js';
import type { ConfigPlugin, ConfiguredProvider, ProviderAccess, SettingValue } from './configuration.js';
import {
  MalformedEntry,
  TABLE,
  parseEntry,
  readAccess,
  readApprovedHash,
  readProfile,
  readProvider,
  readServiceName,
} from './read-entries.js';
import { settingReader } from './read-setting.js';
import { readTerms } from './read-terms.js';
import { normalizeGuid } from './slots.js';

export const CONFIG_GLOBALS = ['ID', 'TYPE', 'DEPLOYED_USING_CONFIG_SERVER', 'PRIORITY', 'CONFIG'];

type Globals = ReadonlyMap<string, LuaValue>;

export function hasId(globals: Globals, expectedId: string): boolean {
  const id = globals.get('ID');
  return typeof id === 'string' && normalizeGuid(id) === expectedId;
}

/** Makes sense of the globals that a configuration plugin has set. Throws only where it is no such plugin at all. */
export function readConfigPlugin(globals: Globals, expectedId: string | undefined, report: Report): ConfigPlugin {
  const type = globals.get('TYPE');
  if (type !== undefined && String(type).toUpperCase() !== 'CONFIGURATION') {
    throw new DiagnosticError('wrong-plugin-type', `TYPE is ${describeValue(type)}, not "CONFIGURATION".`);
  }
  const config = globals.get('CONFIG');
  if (!isTable(config)) throw new DiagnosticError('no-config-table', 'The plugin does not define the table CONFIG.');
  checkMetadata(globals, expectedId, report);

  const reader = new ConfigReader(config, report);
  const access = new Map<ConfiguredProvider, ProviderAccess>();
  const readProviders = (section: string, nameField: string): ConfiguredProvider[] =>
    reader.entries(section, (entry, warn) => {
      const provider = readProvider(entry, nameField);
      access.set(provider, readAccess(entry, warn));
      return provider;
    });
  const providers = readProviders('LLM_PROVIDERS', 'InstanceName');
  const priority = globals.get('PRIORITY');
  return {
    priority: Number.isFinite(priority) ? Number(priority) : 0,
    access,
    terms: reader.entries('MANDATORY_INFOS', readTerms),
    configuration: {
      providers,
      embeddingProviders: readProviders('EMBEDDING_PROVIDERS', 'Name'),
      transcriptionProviders: readProviders('TRANSCRIPTION_PROVIDERS', 'Name'),
      profiles: reader.entries('PROFILES', readProfile),
      settings: reader.settings(),
    },
  };
}

/** AI Studio applies a plugin despite these faults, so a portal does too. */
function checkMetadata(globals: Globals, expectedId: string | undefined, report: Report): void {
  const warn = (code: string, message: string): void => report({ level: 'warning', code, message });
  const [id, deployed, priority] = ['ID', 'DEPLOYED_USING_CONFIG_SERVER', 'PRIORITY'].map((name) => globals.get(name));
  if (expectedId && !hasId(globals, expectedId)) {
    warn('id-mismatch', `ID is ${describeValue(id)}, but must be the configuration ID.`);
  }
  if (deployed !== true) {
    warn('not-marked-deployed', `DEPLOYED_USING_CONFIG_SERVER is ${describeValue(deployed)}, but should be true.`);
  }
  if (priority !== undefined && !Number.isFinite(priority)) {
    warn('invalid-priority', `PRIORITY is ${describeValue(priority)}, not a number. 0 is used.`);
  }
}

/** A prohibition holds also where it is written as one name, or as `{ DEEP_SEEK = true }`. */
function prohibitedNames(value: LuaValue): LuaTable {
  if (!isTable(value)) return luaList([value]);
  const named = [...value.fields].flatMap(([key, item]) => (item === true ? key : item || []));
  return luaList([...value.list, ...named]);
}

/** Walks `CONFIG`, and skips with a warning whatever is malformed. */
class ConfigReader {
  constructor(
    private readonly config: LuaTable,
    private readonly report: Report,
  ) {}

  entries<Entry extends { id: string }>(
    section: string,
    read: (entry: LuaValue, warn: (problem: string) => void) => Entry,
  ): Entry[] {
    const ids = new Set<string>();
    return this.list(`CONFIG.${section}`, this.config.fields.get(section), (value, path) => {
      const entry = read(value, (problem) => this.warn(path, value, `${path}: ${problem}.`));
      if (ids.has(entry.id)) throw new MalformedEntry('an earlier entry has the same Id');
      ids.add(entry.id);
      return entry;
    });
  }

  settings(): Record<string, SettingValue> {
    const given = this.config.fields.get('SETTINGS') ?? luaList([]);
    const [table] = this.attempt('CONFIG.SETTINGS', given, () => parseEntry(TABLE, given));
    const read = settingReader();
    const readApproval = (entry: LuaValue): SettingValue => ({
      ...(isTable(entry) && (read(entry) as object)),
      PluginHash: readApprovedHash(entry),
    });
    const entries = [...(table?.fields ?? [])].flatMap(([key, value]) => {
      const path = `CONFIG.SETTINGS[${describeValue(key)}]`;
      if (key === PROHIBITED) return [[key, this.list(path, prohibitedNames(value), readServiceName)]];
      return this.attempt(path, value, () => [
        key,
        key === APPROVALS ? this.list(path, value, readApproval) : read(value),
      ]);
    });
    return Object.fromEntries(entries);
  }

  private list<Item>(path: string, value: LuaValue, read: (item: LuaValue, path: string) => Item): Item[] {
    if (value === undefined) return [];
    const items = this.attempt(path, value, () => {
      const { list, fields } = parseEntry(TABLE, value);
      if (list.length === 0 && fields.size > 0) throw new MalformedEntry('it must be a list of entries');
      return list;
    });
    return items.flat().flatMap((item, index) => {
      const itemPath = `${path}[${index + 1}]`;
      return this.attempt(itemPath, item, () => read(item, itemPath));
    });
  }

  private attempt<Result>(path: string, value: LuaValue, read: () => Result): Result[] {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof MalformedEntry)) throw error;
      this.warn(path, value, `${path} is skipped: ${error.message}.`);
      return [];
    }
  }

  private warn(path: string, value: LuaValue, message: string): void {
    const place = isTable(value) && value.file ? { file: value.file, line: value.line } : {};
    this.report({ level: 'warning', code: 'malformed-entry', message, path, ...place });
  }
}
