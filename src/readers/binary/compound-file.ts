import { ReadFailure } from '../reading.js';
import { checkSize } from '../size-limit.js';
import { ByteReader } from './byte-reader.js';

/** A folder in a compound file. Names are in lower case. */
export interface Storage {
  readonly storages: Map<string, Storage>;
  /** Reading a stream that is cut off throws a `ReadFailure`. */
  readonly streams: Map<string, () => Uint8Array>;
}

const LAST_SECTOR = 0xfffffffa;
const ENTRY_BYTES = 128;
const MINI_SECTOR_BYTES = 64;
const MINI_STREAM_LIMIT = 4096;
const [STORAGE, STREAM] = [1, 2];

export const isCompoundFile = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 4)) === '\xd0\xcf\x11\xe0';

function numbersOf(bytes: Uint8Array): number[] {
  const reader = new ByteReader(bytes);
  return reader.list(bytes.length >> 2, () => reader.u32());
}

/** Joins the sectors of a chain. Without a size, the chain's end decides. */
function readChain(data: Uint8Array, sectorBytes: number, next: number[], start: number, size?: number): Uint8Array {
  const sectors = new Set<number>();
  for (let at = start; at < LAST_SECTOR && sectors.size * sectorBytes < (size ?? Infinity); at = next[at]!) {
    if (sectors.has(at) || at * sectorBytes >= data.length) throw new ReadFailure('damaged');
    sectors.add(at);
  }
  const joined = new Uint8Array(sectors.size * sectorBytes);
  let length = 0;
  for (const at of sectors) {
    const sector = data.subarray(at * sectorBytes, (at + 1) * sectorBytes);
    joined.set(sector, length);
    length += sector.length;
  }
  if (length < (size ?? 0)) throw new ReadFailure('damaged');
  return joined.subarray(0, size);
}

/** The container of Word and Excel 97–2003 and of Outlook, as [MS-CFB] describes it. Throws if it is damaged. */
export function openCompoundFile(bytes: Uint8Array): Storage {
  const field = (offset: number): number => new ByteReader(bytes, offset).u32();
  const sectorBytes = bytes[30] === 12 ? 4096 : 512;
  const data = bytes.subarray(sectorBytes);
  const sector = (at: number): number[] => numbersOf(data.subarray(at * sectorBytes, (at + 1) * sectorBytes));

  const tableSectors = numbersOf(bytes.subarray(76, 512));
  const needed = Math.ceil(data.length / sectorBytes / (sectorBytes / 4));
  for (let at = field(68); at < LAST_SECTOR && tableSectors.length < needed; at = tableSectors.pop()!) {
    const more = sector(at);
    if (more.length < sectorBytes / 4) throw new ReadFailure('damaged');
    tableSectors.push(...more);
  }
  const table = tableSectors.slice(0, needed).flatMap(sector);
  const chain = (start: number, size?: number): Uint8Array => readChain(data, sectorBytes, table, start, size);

  const directory = chain(field(48));
  const entryField = (id: number, offset: number): number => new ByteReader(directory, id * ENTRY_BYTES + offset).u32();
  let mini: { data: Uint8Array; table: number[] } | undefined;
  let total = 0;
  const readStream = (id: number): Uint8Array => {
    const [start, size] = [entryField(id, 116), entryField(id, 120)];
    if (size > bytes.length) throw new ReadFailure('damaged');
    // Many entries may name the same sectors.
    checkSize((total += size));
    if (size >= MINI_STREAM_LIMIT) return chain(start, size);
    mini ??= { data: chain(entryField(0, 116)), table: numbersOf(chain(field(60))) };
    return readChain(mini.data, MINI_SECTOR_BYTES, mini.table, start, size);
  };

  const root: Storage = { storages: new Map(), streams: new Map() };
  const pending = new Map([[entryField(0, 76), root]]);
  for (const [id, parent] of pending) {
    if (id >= LAST_SECTOR) continue;
    const visit = (offset: number, storage: Storage): unknown =>
      pending.has(entryField(id, offset)) || pending.set(entryField(id, offset), storage);
    const name = new ByteReader(directory, id * ENTRY_BYTES).utf16(32).split('\0')[0]!.toLowerCase();
    const type = directory[id * ENTRY_BYTES + 66];
    visit(68, parent);
    visit(72, parent);
    if (type === STREAM) parent.streams.set(name, () => readStream(id));
    else if (type === STORAGE) {
      const storage: Storage = { storages: new Map(), streams: new Map() };
      parent.storages.set(name, storage);
      visit(76, storage);
    }
  }
  return root;
}
