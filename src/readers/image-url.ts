import { ReadFailure } from './reading.js';

const TAKEN_BY_CHAT_APIS = /^image\/(png|jpeg|gif|webp)$/;

/** An image as a `data:` URL. Other formats than the four that chat APIs take become PNG, if the browser knows them. */
export async function imageUrl(file: Blob, type: string): Promise<string> {
  const typed = file.slice(0, file.size, type);
  const isTaken = TAKEN_BY_CHAT_APIS.test(type);
  const bitmap = await createImageBitmap(typed).catch((cause) => {
    if (isTaken) throw new ReadFailure('damaged', undefined, { cause });
    throw new ReadFailure('image-format', type.slice(6).toUpperCase(), { cause });
  });
  try {
    return await dataUrl(isTaken ? typed : await toPng(bitmap));
  } finally {
    bitmap.close();
  }
}

function toPng(bitmap: ImageBitmap): Promise<Blob> {
  const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
  canvas.getContext('2d')?.drawImage(bitmap, 0, 0);
  return canvas.convertToBlob();
}

function dataUrl(blob: Blob): Promise<string> {
  const reader = new FileReader();
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new ReadFailure('no-access'));
    reader.readAsDataURL(blob);
  });
}
