import { isAnimated, isBareImage } from './image-metadata.js';
import { openImage } from './open-image.js';
import { ReadFailure, type Notice } from './reading.js';

const MAX_SIDE = 2560;
/** As a `data:` URL, that stays within 5,000,000 characters. */
const MAX_BYTES = 3_749_000;
/** What comes in another format and is larger as PNG is a photo, which JPEG holds in a fraction of that. */
const MAX_DRAWING_BYTES = 1_000_000;
/** A long screenshot that is reduced to less than this is hard to read. */
const LEGIBLE_SIDE = 800;

/** An image as every model takes it: a `data:` URL of an upright PNG or JPEG, without metadata and of a limited size. */
export async function imageUrl(file: Blob, type: string): Promise<{ url: string; notices: Notice[] }> {
  const typed = file.slice(0, file.size, type);
  const bitmap = await openImage(file, type);
  try {
    const scale = Math.min(1, MAX_SIDE / Math.max(bitmap.width, bitmap.height));
    const [width, height] = [bitmap.width, bitmap.height].map((side) => Math.max(1, Math.round(side * scale))) as Size;
    const start = await typed.slice(0, MAX_BYTES).arrayBuffer();
    const notices: Notice[] = isAnimated(start) ? [{ code: 'first-frame' }] : [];
    if (scale < 0.5 && Math.min(width, height) < LEGIBLE_SIDE) {
      notices.push({ code: 'reduced', detail: `${width} × ${height}` });
    }
    const isFit = scale === 1 && file.size <= MAX_BYTES && isBareImage(start, type);
    return { url: await dataUrl(isFit ? typed : await redraw(bitmap, [width, height], type)), notices };
  } finally {
    bitmap.close();
  }
}

type Size = [width: number, height: number];

async function redraw(bitmap: ImageBitmap, size: Size, type: string): Promise<Blob> {
  const canvas = new OffscreenCanvas(...size);
  const pen = canvas.getContext('2d')!;
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(bitmap, 0, 0, ...size);
  if (type !== 'image/jpeg') {
    const png = await canvas.convertToBlob();
    if (png.size <= (type === 'image/png' ? MAX_BYTES : MAX_DRAWING_BYTES)) return png;
  }
  // In a JPEG, what is transparent would turn black.
  pen.globalCompositeOperation = 'destination-over';
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, ...size);
  // Even pure noise fits at the third or fourth try.
  for (let quality = 0.9; ; quality -= 0.15) {
    const jpeg = await canvas.convertToBlob({ type: 'image/jpeg', quality });
    if (jpeg.size <= MAX_BYTES || quality < 0.2) return jpeg;
  }
}

function dataUrl(blob: Blob): Promise<string> {
  const reader = new FileReader();
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new ReadFailure('no-access'));
    reader.readAsDataURL(blob);
  });
}
