import { readFile, readdir, stat } from 'node:fs/promises';
import { basename, join, win32 } from 'node:path';
import { parseDocument } from 'yaml';
import { decodeText } from '../../common/decode-text.js';
import { messageOf, type Diagnostic } from '../../common/diagnostic.js';
import type { Environment } from './environment.js';
import type { PolicyValues } from './policy-values.js';

const SLOT_FILE = /^config_?(\d{1,5})\.yaml$/i;
const SECRET_FILE = /^config_encryption_secret\.yaml$/i;
const SECRET_NAME = /^config_encryption_secret\./i;
const MAX_FILE_BYTES = 1024 * 1024;

export function systemPolicyDirectories(platform: string, env: Environment): string[] {
  if (platform === 'win32')
    return [win32.join(env.ProgramData || String.raw`C:\ProgramData`, 'MindWorkAI', 'AI-Studio')];
  if (platform === 'darwin') return ['/Library/Application Support/MindWork/AI Studio'];
  const listed = (env.XDG_CONFIG_DIRS ?? '').split(':').filter((directory) => directory.trim());
  return (listed.length > 0 ? listed : ['/etc/xdg']).map((directory) => `${directory.trim()}/mindwork-ai-studio`);
}

/** `report` also learns whether what is skipped could have listed a configuration. */
export async function policyFileValues(
  directories: readonly string[],
  report: (diagnostic: Diagnostic, mayList: boolean) => void,
): Promise<PolicyValues> {
  const skip = (path: string, reason: unknown): [] => {
    const message = `${path} is skipped: ${messageOf(reason)}.`;
    report({ level: 'warning', code: 'unreadable-policy', message }, !SECRET_NAME.test(basename(path)));
    return [];
  };
  const values: [string, string][] = [];
  for (const directory of directories) {
    const names = await readdir(directory).catch((error) => (error.code === 'ENOENT' ? [] : skip(directory, error)));
    for (const name of names.sort()) {
      const path = join(directory, name);
      values.push(...(await fileValues(name, path).catch((error) => skip(path, error))));
    }
  }
  return values;
}

async function fileValues(name: string, path: string): Promise<[string, string][]> {
  const index = SLOT_FILE.exec(name)?.[1];
  if (index === undefined && !SECRET_FILE.test(name)) {
    if (/^config.*\.(yml|yaml\.txt)$/i.test(name)) throw new Error('its name must end in .yaml');
    return [];
  }
  const keys = index === undefined ? ['config_encryption_secret'] : ['id', 'server_url'];
  const mapping = await readMapping(path);
  if (!keys.some((key) => mapping.has(key))) throw new Error(`it does not set ${keys.join(' and ')}`);
  return keys.map((key) => {
    const value = mapping.get(key) ?? '';
    if (typeof value !== 'string') throw new Error(`${key} must be text in quotes`);
    return [index === undefined ? key : `config_${key}${index}`, value];
  });
}

async function readMapping(path: string): Promise<ReadonlyMap<unknown, unknown>> {
  const info = await stat(path);
  if (!info.isFile() || info.size > MAX_FILE_BYTES) throw new Error('it is not a file of at most 1 MB');
  const text = decodeText(await readFile(path)).replace(/\r\n?/g, '\n');
  // AI Studio reads these files line by line, so it also takes stray indentation and no space after the colon.
  const tidied = text.replace(/^[^\S\n]*(\w+)[^\S\n]*:[^\S\n]*/gm, '$1: ');
  const document = parseDocument(tidied, { schema: 'failsafe', uniqueKeys: false });
  // The parser's own message quotes the line, which may hold the secret.
  const [error] = document.errors;
  if (error) throw new Error(`line ${error.linePos?.[0].line} is not valid YAML`);
  if (/^\w+: [“”„‘’]/m.test(tidied)) throw new Error('it has typographic quotes, where plain ones (") are needed');
  const mapping: unknown = document.toJS({ mapAsMap: true });
  return mapping instanceof Map ? mapping : new Map();
}
