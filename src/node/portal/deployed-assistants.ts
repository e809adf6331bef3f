import { createHash } from 'node:crypto';
import { zipSync } from 'fflate';
import { diagnosticOf, type Diagnostic, type Report } from '../../common/diagnostic.js';
import { archivePlugins } from '../../enterprise/archive-plugins.js';
import { openPlugin } from '../../plugin/open-plugin.js';
import type { IndexEntry } from './folder-index.js';
import { readAssistant } from './read-assistant.js';

export interface DeployedEntry extends IndexEntry {
  /** The assistant's own files, packed anew. */
  readonly archive: Uint8Array;
}

interface Reading {
  readonly entries: DeployedEntry[];
  readonly diagnostics: Diagnostic[];
}

/** A source that never says so is no assistant, and may be a configuration with keys. */
const SAYS_ASSISTANT = /\bTYPE\s*=\s*["']ASSISTANT["']/i;
/** So that the same files give the same bytes. */
const PACKED_AT = new Date(2000, 0, 1);

const readings = new WeakMap<Uint8Array, Promise<Reading>>();

/** The assistants inside a configuration's archive. */
export async function deployedAssistants(id: string, archive: Uint8Array, report: Report): Promise<DeployedEntry[]> {
  if (!readings.has(archive)) readings.set(archive, read(id, archive));
  const { entries, diagnostics } = await readings.get(archive)!;
  diagnostics.forEach(report);
  return entries;
}

async function read(id: string, whole: Uint8Array): Promise<Reading> {
  const reading: Reading = { entries: [], diagnostics: [] };
  const plugins = await archivePlugins(whole);
  for (const [folder, files] of plugins) {
    const place = `${id}.zip/${folder}`;
    const report: Report = ({ file = files.entry, ...rest }) =>
      reading.diagnostics.push({ ...rest, file: place + file });
    try {
      if (!SAYS_ASSISTANT.test((await files.readSource(files.entry)) ?? '')) continue;
      // Another plugin may lie inside this one's folder.
      const inner = [...plugins.keys()].filter((other) => other !== folder && other.startsWith(folder));
      const paths = files.paths!.filter((path) => !inner.some((other) => (folder + path).startsWith(other)));
      const own = await Promise.all(paths.map(async (path) => [path, (await files.read(path))!] as const));
      const archive = zipSync(Object.fromEntries(own), { mtime: PACKED_AT });
      // The configuration's ID gives access to its keys, so the address must not tell it.
      const src = `deployed/${createHash('sha256').update(place).digest('hex').slice(0, 16)}.mwplugin`;
      const assistant = await readAssistant(await openPlugin({ archive }), src, { report });
      if (assistant) reading.entries.push({ assistant: { ...assistant, deployed: true }, place, archive });
    } catch (error) {
      report(diagnosticOf(error));
    }
  }
  return reading;
}
