import { isCutOff, takeWebpOrientation } from './image-metadata.js';
import { ReadFailure } from './reading.js';

const KNOWN_TO_ALL_BROWSERS = /^image\/(png|jpeg|gif|webp)$/;

/** What each EXIF orientation from 2 on does to the two axes. */
const TURNS: Partial<Record<number, readonly [number, number, number, number]>> = {
  2: [-1, 0, 0, 1],
  3: [-1, 0, 0, -1],
  4: [1, 0, 0, -1],
  5: [0, 1, 1, 0],
  6: [0, 1, -1, 0],
  7: [0, -1, -1, 0],
  8: [0, -1, 1, 0],
};

/** The whole picture, upright. Rejects with a `ReadFailure`. */
export async function openImage(file: Blob, type: string): Promise<ImageBitmap> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  // Firefox would give what there is, and leave the rest empty.
  if (isCutOff(bytes, type)) throw new ReadFailure('damaged');
  // Browsers turn a JPEG or PNG as its EXIF data says, but Chromium and Firefox not a WebP.
  const turn = type === 'image/webp' ? TURNS[takeWebpOrientation(bytes)] : undefined;
  const bitmap = await createImageBitmap(new Blob([bytes], { type })).catch((cause) => {
    if (KNOWN_TO_ALL_BROWSERS.test(type)) throw new ReadFailure('damaged', undefined, { cause });
    throw new ReadFailure('image-format', type.slice(6).toUpperCase(), { cause });
  });
  if (!turn) return bitmap;
  const { width, height } = bitmap;
  const canvas = turn[0] ? new OffscreenCanvas(width, height) : new OffscreenCanvas(height, width);
  const pen = canvas.getContext('2d')!;
  pen.setTransform(...turn, canvas.width / 2, canvas.height / 2);
  pen.drawImage(bitmap, -width / 2, -height / 2);
  bitmap.close();
  return canvas.transferToImageBitmap();
}
