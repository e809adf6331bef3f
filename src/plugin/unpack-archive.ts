import { Inflate } from 'fflate';
import { DiagnosticError } from '../common/diagnostic.js';
import { LIMITS } from '../common/limits.js';
import { brokenArchive, crc32, readZipDirectory, type ZipEntry } from '../common/zip-directory.js';
import { checkSize } from './plugin-files.js';

const STORED = 0;
const DEFLATED = 8;
/** Deflate expands at most about a thousand times, so one slice gives at most 16 MB. */
const SLICE_BYTES = 16 * 1024;
/** Twice the largest block that an inflater must see whole. Input that gives nothing for longer only piles up. */
const STALL_SLICES = 8;
const BUSY_MILLISECONDS = 30;

/** The files of a ZIP archive. No entry gets to grow past the size that it declared. */
export async function unpackArchive(bytes: Uint8Array, signal?: AbortSignal): Promise<[string, Uint8Array][]> {
  checkSize('The archive', bytes.length, LIMITS.archiveBytes);
  const entries = readZipDirectory(bytes, LIMITS.archiveEntries).filter(({ name }) => !/[\\/]$/.test(name));
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  checkSize('The unpacked archive', total, LIMITS.archiveBytes);
  if (entries.reduce((sum, { packed }) => sum + packed.length, 0) > bytes.length) {
    throw brokenArchive('its entries overlap');
  }

  let busySince = Date.now();
  const letPageRun = async (): Promise<void> => {
    if (signal?.aborted) throw new DiagnosticError('load-stopped', 'Unpacking the archive was stopped.');
    if (Date.now() - busySince < BUSY_MILLISECONDS) return;
    await new Promise((resume) => setTimeout(resume));
    busySince = Date.now();
  };
  const files: [string, Uint8Array][] = [];
  for (const entry of entries) files.push([entry.name, await unpackEntry(entry, letPageRun)]);
  return files;
}

async function unpackEntry(entry: ZipEntry, letPageRun: () => Promise<void>): Promise<Uint8Array> {
  const { name, method, packed } = entry;
  if (entry.encrypted) throw brokenArchive('it is protected by a password');
  if (method !== STORED && method !== DEFLATED) throw brokenArchive(`${name} is not packed with the Deflate method`);

  const content = new Uint8Array(entry.size);
  let size = 0;
  let crc = 0;
  let stalled = 0;
  const append = (chunk: Uint8Array): void => {
    content.set(chunk, size); // Throws past the declared size.
    size += chunk.length;
    if (chunk.length > 0) stalled = 0;
    crc = crc32(chunk, crc);
  };
  const sink = method === DEFLATED ? new Inflate(append) : { push: append };
  for (let at = 0; at < packed.length && stalled++ < STALL_SLICES; at += SLICE_BYTES) {
    await letPageRun();
    try {
      sink.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
    } catch {
      throw brokenArchive(`${name} is damaged, or larger than it declares`);
    }
    // Only the few bytes that close the stream can follow a complete entry.
    if (size === entry.size) break;
  }
  if (size !== entry.size || crc !== entry.checksum) throw brokenArchive(`${name} is damaged`);
  return content;
}
