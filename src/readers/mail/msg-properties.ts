import { ByteReader } from '../binary/byte-reader.js';
import { encodingOf } from '../binary/code-page.js';
import type { Storage } from '../binary/compound-file.js';
import type { Notice } from '../reading.js';
import { decodeDocument } from '../text/decode-document.js';

/** How the texts of a message that is not in Unicode are read, and what came of it. */
export interface Decoding {
  /** The likeliest first. */
  readonly codePages: (number | undefined)[];
  readonly bodyCodePages: (number | undefined)[];
  readonly language: string | undefined;
  readonly notices: Notice[];
}

const BODIES = [0x1000, 0x1013];
const MILLISECONDS_1601_TO_1970 = 11_644_473_600_000;

export const streamName = (id: number, type: string): string =>
  `__substg1.0_${id.toString(16).padStart(4, '0')}${type}`;

/** The properties of an Outlook message, or of one of its recipients or attachments, as [MS-OXMSG] stores them. */
export class MsgProperties {
  readonly #fixed = new Map<number, Uint8Array>();

  constructor(
    readonly storage: Storage,
    headerBytes: number,
    readonly decoding: Decoding,
  ) {
    const reader = new ByteReader(storage.streams.get('__properties_version1.0')?.() ?? new Uint8Array(), headerBytes);
    while (reader.remaining >= 16) this.#fixed.set(reader.skip(2).u16(), reader.skip(4).bytes(8));
  }

  /** The recipients or attachments, in their order. */
  children(kind: 'recip' | 'attach'): MsgProperties[] {
    return [...this.storage.storages.keys()]
      .filter((name) => name.startsWith(`__${kind}_`))
      .sort()
      .map((name) => new MsgProperties(this.storage.storages.get(name)!, 8, this.decoding));
  }

  bytes(id: number, type = '0102'): Uint8Array | undefined {
    return this.storage.streams.get(streamName(id, type))?.();
  }

  /** The first of these properties that has a text. */
  text(...ids: number[]): string | undefined {
    for (const id of ids) {
      const text = this.#textOf(id)?.replaceAll('\0', '');
      if (text) return text;
    }
    return undefined;
  }

  number(id: number): number | undefined {
    const value = this.#fixed.get(id);
    return value && new ByteReader(value).u32();
  }

  /** In milliseconds since 1970. */
  time(id: number): number | undefined {
    const reader = new ByteReader(this.#fixed.get(id) ?? new Uint8Array(8));
    const ticks = reader.u32() + reader.u32() * 2 ** 32;
    return ticks ? Math.round(ticks / 10_000) - MILLISECONDS_1601_TO_1970 : undefined;
  }

  #textOf(id: number): string | undefined {
    const wide = this.bytes(id, '001f');
    if (wide) return new ByteReader(wide).utf16(wide.length >> 1);
    const narrow = this.bytes(id, '001e')?.filter(Boolean);
    if (!narrow) return undefined;
    const { language } = this.decoding;
    const codePages = this.decoding[BODIES.includes(id) ? 'bodyCodePages' : 'codePages'];
    const { text, notices } = decodeDocument(narrow, codePages.map(encodingOf), language);
    this.decoding.notices.push(...notices);
    return text;
  }
}
