import { unzipSync } from 'fflate';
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

/** The ZIP file around an office document. */
export class OfficePackage extends Findings {
  readonly #zip: Uint8Array;
  readonly #job: Job;
  readonly #sizes = new Map<string, number>();
  #total = 0;
  #unpacked = 0;

  constructor(zip: Uint8Array, job: Job) {
    super();
    this.#zip = zip;
    this.#job = job;
    unzipSync(zip, { filter: ({ name, originalSize }) => !this.#sizes.set(keyOf(name), originalSize) });
    for (const [path, size] of this.#sizes) if (XML_PART.test(path)) this.#total += size;
  }

  has(path: string): boolean {
    return this.#sizes.has(keyOf(path));
  }

  /** A part that is missing or cannot be unpacked has no bytes. `progress` takes the share of them that is read. */
  unpack(path: string): { bytes: Uint8Array; progress: (part: number) => Promise<void> } {
    const key = keyOf(path);
    const size = this.#sizes.get(key) ?? 0;
    const before = this.#unpacked;
    // fflate never writes more than the size that an entry claims.
    checkSize((this.#unpacked += size));
    let bytes;
    try {
      let found = false;
      [bytes] = Object.values(unzipSync(this.#zip, { filter: ({ name }) => !found && (found = keyOf(name) === key) }));
    } catch {
      // Left to the caller, which knows what to call the part.
    }
    const progress = (part: number): Promise<void> =>
      this.#job.progress(Math.min(1, (before + part * size) / this.#total));
    return { bytes: bytes ?? new Uint8Array(), progress };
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
