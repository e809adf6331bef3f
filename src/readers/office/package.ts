import { inflateSync } from 'fflate';
import { crc32, readZipDirectory } from '../../common/zip-directory.js';
import type { ZipEntry } from '../../common/zip-directory.js';
import type { Job } from '../engine/engine.js';
import { checkSize } from '../size-limit.js';
import { Findings } from './findings.js';
import { parseXml } from './xml.js';
import type { ParseOptions, XmlElement, XmlPart } from './xml.js';

/** Pictures and embedded files are never unpacked. */
const XML_PART = /\.(xml|rels)$|^xl\/[^.]*(sheet\d+|strings)\.bin$/i;

const keyOf = (path: string): string =>
  path
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '')
    .toLowerCase();

/** Nothing if it is damaged. One changed bit may give well-formed XML with other figures, so the checksum counts. */
function contentOf({ method, packed, size, checksum }: ZipEntry): Uint8Array | undefined {
  try {
    // fflate never writes more than the size that an entry claims.
    const bytes = method ? inflateSync(packed, { out: new Uint8Array(size) }) : packed;
    return crc32(bytes) === checksum ? bytes : undefined;
  } catch {
    return undefined;
  }
}

/** The ZIP file around an office document. */
export class OfficePackage extends Findings {
  readonly #job: Job;
  readonly #entries = new Map<string, ZipEntry>();
  #total = 0;
  #unpacked = 0;

  constructor(zip: Uint8Array, job: Job) {
    super();

    this.#job = job;
    // The size limit bounds the number of entries.
    for (const entry of readZipDirectory(zip, zip.length)) this.#entries.set(keyOf(entry.name), entry);
    for (const [path, { size }] of this.#entries) if (XML_PART.test(path)) this.#total += size;
  }

  has(path: string): boolean {
    return this.#entries.has(keyOf(path));
  }

  /** A part that is missing or cannot be unpacked has no bytes. `progress` takes the share of them that is read. */
  unpack(path: string): { bytes: Uint8Array; progress: (part: number) => Promise<void> } {
    const entry = this.#entries.get(keyOf(path));
    const size = entry?.size ?? 0;
    const before = this.#unpacked;
    checkSize((this.#unpacked += Math.max(size, entry?.packed.length ?? 0)));
    const progress = (part: number): Promise<void> =>
      this.#job.progress(Math.min(1, (before + part * size) / this.#total));
    return { bytes: (entry && contentOf(entry)) ?? new Uint8Array(), progress };
  }

  /** A part without bytes gives an empty, incomplete tree. */
  parse(path: string, take?: ParseOptions['take']): Promise<XmlPart> {
    const { bytes, progress } = this.unpack(path);
    return parseXml(bytes, { take, progress });
  }

  /** A part that the document can do without, such as its footnotes. If it is damaged, a notice names it. */
  async optional(path: string | undefined): Promise<XmlElement | undefined> {
    if (!path || !this.has(path)) return undefined;
    const { root, complete } = await this.parse(path);
    if (!complete) this.damagedParts.add(path);
    return root;
  }
}
