import { unzipSync } from 'fflate';
import type { Job } from '../engine/engine.js';
import { hasText } from '../markdown/inline.js';
import { ReadFailure } from '../reading.js';
import type { Notice, Reading } from '../reading.js';
import { checkSize } from '../size-limit.js';
import { parseXml } from './xml.js';
import type { ParseOptions, XmlElement, XmlPart } from './xml.js';

/** Pictures and embedded files are never unpacked. */
const XML_PART = /\.(xml|rels)$/i;

const keyOf = (path: string): string =>
  path
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '')
    .toLowerCase();

/** The ZIP file around an office document, and what turned out to be missing from it. */
export class OfficePackage {
  readonly notices: Notice[] = [];
  /** Files inside the document, whose content is not read. */
  embedded = 0;
  readonly #zip: Uint8Array;
  readonly #job: Job;
  readonly #sizes = new Map<string, number>();
  readonly #damaged = new Set<string>();
  #total = 0;
  #unpacked = 0;

  constructor(zip: Uint8Array, job: Job) {
    this.#zip = zip;
    this.#job = job;
    unzipSync(zip, { filter: ({ name, originalSize }) => !this.#sizes.set(keyOf(name), originalSize) });
    for (const [path, size] of this.#sizes) if (XML_PART.test(path)) this.#total += size;
  }

  has(path: string): boolean {
    return this.#sizes.has(keyOf(path));
  }

  /** A part that is missing or cannot be unpacked gives an empty, incomplete tree. */
  async parse(path: string, take?: ParseOptions['take']): Promise<XmlPart> {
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
    return parseXml(bytes ?? new Uint8Array(), { take, progress });
  }

  /** A part that the document can do without, such as its footnotes. If it is damaged, a notice names it. */
  async optional(path: string | undefined): Promise<XmlElement | undefined> {
    if (!path || !this.has(path)) return undefined;
    const { root, complete } = await this.parse(path);
    if (!complete) this.#damaged.add(path);
    return root;
  }

  /** Notes that a text breaks off, by its last words. */
  cutOff(markdown: string): void {
    this.notices.push({ code: 'cut-off', detail: markdown.slice(-60).split(/\s+/).slice(-6).join(' ') });
  }

  /** `bodies` is the text without the headings that were added to it. */
  finish(text: string, bodies: readonly string[] = [text]): Reading {
    const notices = [...this.notices];
    if (this.#damaged.size) notices.push({ code: 'parts-damaged', detail: [...this.#damaged].join(', ') });
    const isDamaged = notices.some(({ code }) => code !== 'slides-without-text');
    if (!bodies.some(hasText)) throw new ReadFailure(isDamaged ? 'damaged' : 'empty');
    if (this.embedded) notices.push({ code: 'embedded', detail: String(this.embedded) });
    checkSize(text.length);
    return { text, notices };
  }
}
