import type { PDFDocumentLoadingTask } from 'pdfjs-dist/legacy/build/pdf.mjs';

const PIXELS_PER_POINT = 300 / 72;
/** A sheet of A4 fits. Some programs take each pixel of a photo for a point, and so make a page of a square metre. */
const MOST_PIXELS = 9_000_000;

interface Surface {
  readonly canvas: OffscreenCanvas;
  readonly context: OffscreenCanvasRenderingContext2D;
}

/** pdf.js's own two factories need a document, which a worker does not have. */
export class CanvasFactory {
  create(width: number, height: number): Surface {
    const canvas = new OffscreenCanvas(width, height);
    return { canvas, context: canvas.getContext('2d', { willReadFrequently: true })! };
  }

  reset({ canvas }: Surface, width: number, height: number): void {
    Object.assign(canvas, { width, height });
  }

  destroy(surface: Surface): void {
    this.reset(surface, 0, 0);
  }
}

export class FilterFactory {
  addFilter = (): string => 'none';
  addAlphaFilter = this.addFilter;
  addLuminosityFilter = this.addFilter;
  destroy(): void {}
}

/** The page as a viewer shows it, or nothing if it is all of one colour. */
export async function drawPage(task: PDFDocumentLoadingTask, number: number): Promise<ImageBitmap | undefined> {
  const page = await (await task.promise).getPage(number);
  const { width, height } = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: Math.min(PIXELS_PER_POINT, Math.sqrt(MOST_PIXELS / (width * height))) });
  const { canvas, context } = new CanvasFactory().create(viewport.width, viewport.height);
  await page.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport }).promise.finally(() => page.cleanup());
  const pixels = new Uint32Array(context.getImageData(0, 0, canvas.width, canvas.height).data.buffer);
  return pixels.some((pixel) => pixel !== pixels[0]) ? canvas.transferToImageBitmap() : undefined;
}
