import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Attachment } from '../../common/attachment.js';
import { decodeText } from '../../common/decode-text.js';
import { DiagnosticError } from '../../common/diagnostic.js';
import { UsageError, type Arguments } from './command.js';
import { fileError } from './file-error.js';

/** The documents that `--attach` names, by their field. */
export async function readAttachments({ flags }: Arguments): Promise<Map<string, Attachment[]>> {
  const fields = new Map<string, Attachment[]>();
  for (const [flag, value] of flags) {
    if (flag !== 'attach') continue;
    const [, field, file] = /^([^=]+)=(.+)$/s.exec(value) ?? [];
    if (!field || !file) throw new UsageError(`--attach needs name=file, not "${value}".`);
    fields.set(field, [...(fields.get(field) ?? []), await readDocument(file)]);
  }
  return fields;
}

async function readDocument(file: string): Promise<Attachment> {
  const bytes = await readFile(file).catch((error) => {
    throw fileError('read', file, error);
  });
  const text = decodeText(bytes).replace(/\r\n?/g, '\n');
  const refusal = (message: string): Error => new DiagnosticError('invalid-value', message, { file });
  if (/^%PDF-|^\{\\rtf|\0/.test(text)) throw refusal('It is not plain text. Other formats are read only in a page.');
  if (!text.trim()) throw refusal('It is empty.');
  return { kind: 'document', name: basename(file), text };
}
