import type { Attachment } from '../common/attachment.js';
import { messageOf } from '../common/diagnostic.js';
import { detectFormat } from './detect-format.js';
import type { Format } from './detect-format.js';
import type { Source } from './engine/engine.js';
import { runEngine } from './engine/run-engine.js';
import type { RunOptions } from './engine/run-engine.js';
import type { DocumentReader } from './host-reader.js';
import { imageUrl } from './image-url.js';
import { joinParts } from './join-parts.js';
import { withMarkNotices } from './mark-notices.js';
import { readImage } from './read-image.js';
import { ReadFailure } from './reading.js';
import type { FilePart, Notice, Reading } from './reading.js';
import { checkSize } from './size-limit.js';

export interface ReadOptions extends RunOptions {
  readonly readers?: readonly DocumentReader[];
}

/** A file's text. Rejects with a `ReadFailure`, or with the signal's reason. `url` marks a fetched page. */
export async function readFile(file: File, options: ReadOptions, url?: string): Promise<Reading> {
  const { bytes, format, hostText } = await open(file, options);
  if (!hostText && format.type?.startsWith('image/')) return readImage(file, format.type, options);
  const charset = /charset=["']?([\w-]+)/i.exec(file.type)?.[1];
  return hostText ?? readFormat(format, { bytes, charset, url }, options);
}

/** Like `readFile`, but an image stays an image. */
export async function readAttachment(
  file: File,
  options: ReadOptions,
): Promise<{ attachment: Attachment; notices: readonly Notice[] }> {
  const { name } = file;
  const { bytes, format, hostText } = await open(file, options);
  if (!hostText && format.type?.startsWith('image/')) {
    const { url, notices } = await imageUrl(file, format.type);
    return { attachment: { kind: 'image', name, url }, notices };
  }
  const { text, notices } = hostText ?? (await readFormat(format, { bytes }, options));
  return { attachment: { kind: 'document', name, text }, notices };
}

async function open(
  file: File,
  options: ReadOptions,
): Promise<{ bytes: Uint8Array; format: Format; hostText?: Reading }> {
  checkSize(file.size);
  // A folder, a file that was moved since, or one that is still in the cloud.
  const buffer = await file
    .arrayBuffer()
    .catch((cause) => Promise.reject(new ReadFailure('no-access', undefined, { cause })));
  const bytes = new Uint8Array(buffer);
  const format = detectFormat(bytes, file.name, file.type);
  const typed = new File([file], file.name, { type: format.type ?? file.type, lastModified: file.lastModified });
  return { bytes, format, hostText: await askHost(typed, options) };
}

async function askHost(file: File, { readers, signal, onProgress }: ReadOptions): Promise<Reading | undefined> {
  for (const reader of readers ?? []) {
    signal.throwIfAborted();
    let text;
    try {
      text = await reader(file, { signal, onProgress });
    } catch (error) {
      signal.throwIfAborted();
      throw new ReadFailure('host', messageOf(error), { cause: error });
    }
    if (typeof text !== 'string') continue;
    if (!text.trim()) throw new ReadFailure('empty');
    return { text, notices: [] };
  }
  return undefined;
}

async function readFormat(format: Format, source: Source, options: ReadOptions): Promise<Reading> {
  const reading = await runFormat(format, source, options);
  const whole = await joinParts(reading, (part) => readPart(part, { ...options, onProgress() {} }));
  return 'engine' in format && format.engine === 'text' ? whole : withMarkNotices(whole);
}

function runFormat(format: Format, source: Source, options: RunOptions): Promise<Reading> {
  if ('code' in format) throw new ReadFailure(format.code, format.detail);
  return runEngine(format.engine, source, options);
}

/** An attachment is a file like any other, so the host's readers are asked for it too. */
async function readPart({ bytes, name = '', type, engine, charset }: FilePart, options: ReadOptions): Promise<Reading> {
  if (engine) return runEngine(engine, { bytes, charset }, options);
  const opened = await open(new File([bytes as Uint8Array<ArrayBuffer>], name, { type }), options);
  return opened.hostText ?? runFormat(opened.format, { bytes: opened.bytes }, options);
}
