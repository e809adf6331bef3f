/** The chunks that say how a PNG looks. Any other may tell who made it, when or where. */
const PNG_CHUNKS = /^(IHDR|PLTE|IDAT|IEND|tRNS|gAMA|cHRM|sRGB|iCCP|cICP|sBIT|pHYs|bKGD)$/;
/** Likewise for the application segments of a JPEG. */
const JPEG_SEGMENTS = /^(\xe0..JFIF|\xe2..ICC_PROFILE|\xee..Adobe)/s;
const [FIRST_APPLICATION, COMMENT, END_OF_IMAGE] = [0xe0, 0xfe, 0xd9];

const textAt = (bytes: Uint8Array, at: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + length));

/** Whether a file is a PNG or JPEG with nothing but its picture: no EXIF, XMP or comment, and nothing after its end. */
export function isBareImage(buffer: ArrayBuffer, type: string): boolean {
  const bytes = new Uint8Array(buffer);
  return type === 'image/png' ? isBarePng(bytes) : type === 'image/jpeg' && isBareJpeg(bytes);
}

function isBarePng(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer);
  for (let at = 8; at + 12 <= bytes.length; at += 12 + view.getUint32(at)) {
    const name = textAt(bytes, at + 4, 4);
    if (!PNG_CHUNKS.test(name)) return false;
    if (name === 'IEND') return at + 12 === bytes.length;
  }
  return false;
}

function isBareJpeg(bytes: Uint8Array): boolean {
  for (let at = bytes.indexOf(0xff, 2); at > 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1]!;
    if (marker === END_OF_IMAGE) return at + 2 === bytes.length;
    // An escaped byte, padding and a restart have no length.
    if (marker === 0 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd7)) continue;
    if (marker >= FIRST_APPLICATION && marker <= COMMENT && !JPEG_SEGMENTS.test(textAt(bytes, at + 1, 14)))
      return false;
    at += 1 + bytes[at + 2]! * 256 + bytes[at + 3]!;
  }
  return false;
}

/** GIF, WebP, PNG and AVIF each say so near their start. */
export function isAnimated(buffer: ArrayBuffer): boolean {
  return /^(GIF.*NETSCAPE2\.0|RIFF.{26,}ANIM|\x89PNG.*acTL|.{4}ftypavis)/s.test(
    textAt(new Uint8Array(buffer), 0, 1100),
  );
}
