/** A little more than a sheet of A4 has at 300 dpi. */
const MOST_PIXELS = 9_000_000;
/** The letters of a smaller image, such as a screenshot, are read better at twice their size. */
const FEW_PIXELS = 2_200_000;
/** Tesseract's limit is twice that. */
const LONGEST_SIDE = 16_000;

/** The image on white, as a PGM file, which Tesseract reads without decoding. */
export function greyImage(image: ImageBitmap): Uint8Array {
  const pixels = image.width * image.height;
  const scale = Math.min(
    pixels < FEW_PIXELS ? 2 : 1,
    Math.sqrt(MOST_PIXELS / pixels),
    LONGEST_SIDE / Math.max(image.width, image.height),
  );
  const [width, height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)];
  const pen = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, width, height);
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(image, 0, 0, width, height);
  const { data } = pen.getImageData(0, 0, width, height);

  const head = new TextEncoder().encode(`P5\n${width} ${height}\n255\n`);
  const file = new Uint8Array(head.length + width * height);
  file.set(head);
  for (let from = 0, to = head.length; from < data.length; from += 4, to += 1)
    file[to] = (77 * data[from]! + 150 * data[from + 1]! + 29 * data[from + 2]!) >> 8;
  return file;
}
