import type { RunOptions } from './engine/run-engine.js';
import { openImage } from './open-image.js';
import { ReadFailure } from './reading.js';
import type { Notice, Reading } from './reading.js';
import { RECOGNISED_REMARK } from './recognition.js';

/** The text that is recognised in an image. */
export async function readImage(file: Blob, type: string, { recognise, onProgress }: RunOptions): Promise<Reading> {
  if (!recognise) throw new ReadFailure('image');
  // It may hold many pages, of which Safari would open the first.
  if (type === 'image/tiff') throw new ReadFailure('image-format', 'TIFF');
  const image = await openImage(file, type);
  const { text, lacksLanguage } = await recognise(image, onProgress);
  if (!text) throw new ReadFailure('image');
  const notices: Notice[] = [{ code: 'recognised' }];
  if (lacksLanguage) notices.push({ code: 'recognition-language' });
  return { text: `${RECOGNISED_REMARK}\n\n${text}`, notices };
}
