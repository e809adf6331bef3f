import { randomUUID } from 'node:crypto';
import { lstat, mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { DiagnosticError, type Diagnostic } from '../../../common/diagnostic.js';
import { ENTRY_FILE } from '../../../plugin/plugin-files.js';
import { EXIT, JSON_FLAG, type Command } from '../command.js';
import { codeOf, fileError } from '../file-error.js';
import { readTemplate } from '../package-files.js';

const SETTINGS = '.luarc.json';
/** Not named `.lua`: AI Studio would count it in the plugin's hash, and send it to its audit. */
const ANNOTATIONS = '.luals/assistant-form.luals';

export const init: Command = {
  name: 'init',
  operands: '[folder]',
  summary: 'Write a starter plugin, with completion for editors',
  details: 'The folder is the current one unless named. No file of yours is overwritten.',
  flags: {
    'editor-only': { help: 'Only add or update the editor support, for a plugin that exists' },
    ...JSON_FLAG,
  },

  async run(given, terminal) {
    const folder = given.operands[0] ?? '.';
    const [entry, settings, annotations] = [
      join(folder, ENTRY_FILE),
      join(folder, SETTINGS),
      join(folder, ANNOTATIONS),
    ];
    const files: string[] = [];
    const diagnostics: Diagnostic[] = [];

    if (!given.has('editor-only')) {
      if (!(await create(entry, starter(folder)))) {
        const message = 'It exists already. Name another folder, or add --editor-only.';
        throw new DiagnosticError('exists', message, { file: entry });
      }
      files.push(entry);
    }
    const keep = (file: string, advice: string): number =>
      diagnostics.push({ level: 'warning', code: 'exists', message: `It was left as it is. ${advice}`, file });
    if (await writeAnnotations(annotations)) files.push(annotations);
    else keep(annotations, 'Delete it to get the annotations.');
    const template = readTemplate('luarc.json');
    if (await create(settings, template)) files.push(settings);
    else if (!(await textOf(settings)).includes(dirname(ANNOTATIONS))) {
      keep(settings, `For completion, add these settings: ${JSON.stringify(JSON.parse(template))}`);
    }

    if (given.has('json')) terminal.printJson({ files, diagnostics });
    else {
      terminal.report(diagnostics);
      for (const file of files) terminal.print(`Wrote ${file}`);
      terminal.print(`Next: npx assistant-form preview ${/^[\w./\\:-]+$/.test(folder) ? folder : `"${folder}"`}`);
    }
    return EXIT.success;
  },
};

function starter(folder: string): string {
  // Only letters and digits are left, so the name cannot end its Lua string.
  const words =
    basename(resolve(folder))
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
      .trim() || 'My assistant';
  const title = words.replace(/^./u, (first) => first.toUpperCase());
  return readTemplate('plugin.lua').replace('{id}', randomUUID()).replaceAll('{title}', title);
}

const textOf = (file: string): Promise<string> => readFile(file, 'utf8').catch(() => '');

/** Replaces only a file that starts as ours does, which says that it will be. */
async function writeAnnotations(file: string): Promise<boolean> {
  const text = readTemplate('annotations.lua');
  if (await create(file, text)) return true;
  const isOurs = (await lstat(file)).isFile() && (await textOf(file)).startsWith(text.slice(0, text.indexOf('\n')));
  return isOurs && create(file, text, 'w');
}

/** Tells whether it was written. */
async function create(file: string, text: string, flag = 'wx'): Promise<boolean> {
  await mkdir(dirname(file), { recursive: true }).catch((error) => {
    throw fileError('written', file, codeOf(error) === 'EEXIST' ? { code: 'ENOTDIR' } : error);
  });
  try {
    await writeFile(file, text, { flag });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw fileError('written', file, error);
  }
}
