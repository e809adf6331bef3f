import type { CatalogAssistant } from '../../catalog/catalog.js';
import type { Report } from '../../common/diagnostic.js';
import { LIMITS } from '../../common/limits.js';
import { inputField } from '../../form/input-field.js';
import { Session } from '../../form/session.js';
import type { PluginFiles } from '../../plugin/plugin-files.js';

/** What AI Studio keeps in the same folders and archives. */
const OTHER_TYPES = ['CONFIGURATION', 'LANGUAGE', 'THEME'];
/** Each user downloads all icons at once. A tile with a larger one shows its title's first letter. */
const MAX_ICON_CHARACTERS = 100_000;

export interface ReadOptions {
  readonly report: Report;
  readonly scriptTimeout?: number;
}

/** Runs a plugin for its entry in a catalogue. Gives nothing for a plugin of another type, and rejects for a broken one. */
export async function readAssistant(
  files: PluginFiles,
  src: string,
  { report, scriptTimeout = LIMITS.scriptMilliseconds }: ReadOptions,
): Promise<CatalogAssistant | undefined> {
  let type: unknown;
  const session = await Session.open(files, {
    // Lesser faults are for `check` to name.
    report: () => {},
    choices: () => ({}),
    promptFormat: () => 'context',
    timeout: () => scriptTimeout,
    onGlobals: (globals) => (type = globals.get('TYPE')),
  }).catch((error: unknown) => {
    if (!OTHER_TYPES.includes(String(type).toUpperCase())) throw error;
  });
  if (!session) return undefined;
  session.release();

  const { plugin, description, translations } = session.manifest;
  const { id, iconUrl, categories = [], customCategories = [] } = plugin;
  const texts = {
    title: plugin.title.trim() ? plugin.title : plugin.name || src,
    description: description.trim() ? description : (plugin.description ?? ''),
  };
  const shown = [texts.title, texts.description, ...customCategories];
  const tables = [...translations].map(([language, table]) => [
    language,
    Object.fromEntries(shown.flatMap((text) => (table.has(text) ? [[text, table.get(text)]] : []))),
  ]);
  return {
    src,
    id,
    ...texts,
    icon: iconUrl && iconUrl.length <= MAX_ICON_CHARACTERS ? iconUrl : undefined,
    categories,
    customCategories,
    translations: tables.length > 0 ? Object.fromEntries(tables) : undefined,
    input: inputField(session.manifest, session.initialState, report),
  };
}
