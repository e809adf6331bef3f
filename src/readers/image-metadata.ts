/** The chunks that say how a PNG looks. Any other may tell who made it, when or where. */
const PNG_CHUNKS = /^(IHDR|PLTE|IDAT|IEND|tRNS|gAMA|cHRM|sRGB|iCCP|cICP|sBIT|pHYs|bKGD)$/;
/** Likewise for the application segments of a JPEG. */
const JPEG_SEGMENTS = /^(\xe0..JFIF|\xe2..ICC_PROFILE|\xee..Adobe)/s;
const [FIRST_APPLICATION, COMMENT, END_OF_IMAGE] = [0xe0, 0xfe, 0xd9];
const ORIENTATION_TAG = 0x112;

const textAt = (bytes: Uint8Array, at: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + length));

/** What a PNG or JPEG holds up to its end mark. A file without that mark has no `end`. */
interface Outline {
  hasMetadata: boolean;
  end?: number;
}

const OUTLINES: Partial<Record<string, (bytes: Uint8Array) => Outline>> = {
  'image/png': outlinePng,
  'image/jpeg': outlineJpeg,
};

/** Whether a file is a PNG or JPEG with nothing but its picture: no EXIF, XMP or comment, and nothing after its end. */
export function isBareImage(buffer: ArrayBuffer, type: string): boolean {
  const outline = OUTLINES[type]?.(new Uint8Array(buffer));
  return outline?.end === buffer.byteLength && !outline.hasMetadata;
}

export function isCutOff(bytes: Uint8Array, type: string): boolean {
  const outline = OUTLINES[type]?.(bytes);
  return outline !== undefined && !outline.end;
}

function outlinePng(bytes: Uint8Array): Outline {
  const view = new DataView(bytes.buffer);
  let hasMetadata = false;
  for (let at = 8; at + 12 <= bytes.length; at += 12 + view.getUint32(at)) {
    const name = textAt(bytes, at + 4, 4);
    hasMetadata ||= !PNG_CHUNKS.test(name);
    if (name === 'IEND') return { hasMetadata, end: at + 12 };
  }
  return { hasMetadata };
}

function outlineJpeg(bytes: Uint8Array): Outline {
  let hasMetadata = false;
  for (let at = bytes.indexOf(0xff, 2); at > 0 && at + 1 < bytes.length; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1]!;
    if (marker === END_OF_IMAGE) return { hasMetadata, end: at + 2 };
    // An escaped byte, padding and a restart have no length.
    if (marker === 0 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd7)) continue;
    hasMetadata ||= marker >= FIRST_APPLICATION && marker <= COMMENT && !JPEG_SEGMENTS.test(textAt(bytes, at + 1, 14));
    at += 1 + bytes[at + 2]! * 256 + bytes[at + 3]!;
  }
  return { hasMetadata };
}

/** Gives a WebP's EXIF orientation and clears it in `bytes`, so that no browser turns the picture a second time. */
export function takeWebpOrientation(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer);
  let at = 12;
  while (at + 8 <= bytes.length && textAt(bytes, at, 4) !== 'EXIF') {
    at += 8 + 2 * Math.ceil(view.getUint32(at + 4, true) / 2);
  }
  const start = at + (textAt(bytes, at + 8, 4) === 'Exif' ? 14 : 8);
  if (start + 8 > bytes.length) return 1;
  const isLittleEndian = textAt(bytes, start, 2) === 'II';
  const directory = start + view.getUint32(start + 4, isLittleEndian);
  for (let index = 0, entry = directory + 2; entry + 12 <= bytes.length; index++, entry += 12) {
    if (index === view.getUint16(directory, isLittleEndian)) break;
    if (view.getUint16(entry, isLittleEndian) !== ORIENTATION_TAG) continue;
    const orientation = view.getUint16(entry + 8, isLittleEndian);
    view.setUint16(entry + 8, 1, isLittleEndian);
    return orientation;
  }
  return 1;
}

/** GIF, WebP, PNG and AVIF each say so near their start. */
export function isAnimated(buffer: ArrayBuffer): boolean {
  return /^(GIF.*NETSCAPE2\.0|RIFF.{26,}ANIM|\x89PNG.*acTL|.{4}ftypavis)/s.test(
    textAt(new Uint8Array(buffer), 0, 1100),
  );
}
