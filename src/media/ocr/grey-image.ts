/** A little more than a sheet of A4 has at 300 dpi. */
const MOST_PIXELS = 9_000_000;
/** The letters of a smaller image, such as a screenshot, are read better at twice their size. */
const FEW_PIXELS = 2_200_000;
/** Tesseract's limit is twice that. */
const LONGEST_SIDE = 16_000;

/** The image on white and turned clockwise, as a PGM file, which Tesseract reads without decoding. */
export function greyImage(image: ImageBitmap, radians: number): Uint8Array {
  const [cos, sin] = [Math.abs(Math.cos(radians)), Math.abs(Math.sin(radians))];
  const [across, down] = [image.width * cos + image.height * sin, image.width * sin + image.height * cos];
  const scale = Math.min(
    image.width * image.height < FEW_PIXELS ? 2 : 1,
    Math.sqrt(MOST_PIXELS / (across * down)),
    LONGEST_SIDE / Math.max(across, down),
  );
  const [width, height] = [Math.round(across * scale) || 1, Math.round(down * scale) || 1];
  const pen = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, width, height);
  pen.imageSmoothingQuality = 'high';
  pen.translate(width / 2, height / 2);
  pen.rotate(radians);
  pen.scale(scale, scale);
  pen.drawImage(image, -image.width / 2, -image.height / 2);
  const { data } = pen.getImageData(0, 0, width, height);

  const head = new TextEncoder().encode(`P5\n${width} ${height}\n255\n`);
  const file = new Uint8Array(head.length + width * height);
  file.set(head);
  for (let from = 0, to = head.length; from < data.length; from += 4, to += 1)
    file[to] = (77 * data[from]! + 150 * data[from + 1]! + 29 * data[from + 2]!) >> 8;
  return file;
}
