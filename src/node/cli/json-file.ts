import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '../../common/decode-text.js';
import { DiagnosticError, messageOf } from '../../common/diagnostic.js';
import { readHostData, type HostData } from '../../form/host-data.js';
import { UsageError, type Arguments } from './command.js';
import { fileError } from './file-error.js';

const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

async function readJsonFile(path: string, stdin: NodeJS.ReadableStream): Promise<unknown> {
  const file = nameOf(path);
  const bytes = await (path === '-' ? buffer(stdin) : readFile(path)).catch((error) => {
    throw fileError('read', file, error);
  });
  // UTF-16 shows itself by its zeros. Which code page any other file is in could only be guessed.
  if (!isUtf8(bytes) && !bytes.includes(0)) {
    throw new DiagnosticError('invalid-json', 'It is neither UTF-8 nor UTF-16. Save it as UTF-8.', { file });
  }
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec(messageOf(error))?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split('\n').length;
    throw new DiagnosticError('invalid-json', `It is not JSON: ${messageOf(error)}.`, { file, line });
  }
}

export async function readValuesFile(path: string, stdin: NodeJS.ReadableStream): Promise<Record<string, unknown>> {
  const values = await readJsonFile(path, stdin);
  if (typeof values === 'object' && values !== null && !Array.isArray(values)) return values as Record<string, unknown>;
  throw new DiagnosticError('invalid-json', 'It must hold one object, such as { "topic": "Budget" }.', {
    file: nameOf(path),
  });
}

/** The data that `--host-data` names, if it is given. */
export async function readHostDataFile(
  given: Arguments,
  stdin: NodeJS.ReadableStream,
): Promise<(HostData & { readonly json: unknown }) | undefined> {
  const path = given.text('host-data');
  if (path === undefined) return undefined;
  if (path === '-' && given.text('values') === '-')
    throw new UsageError('Only one of --values and --host-data can read standard input.');
  const json = await readJsonFile(path, stdin);
  const data = readHostData(json);
  if (data.error) throw new DiagnosticError('invalid-host-data', data.error.message, { file: nameOf(path) });
  return { ...data, json };
}
