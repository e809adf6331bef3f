import { expect } from 'chai';
import '../../../src/elements/file-attachments/index.js';
import { file, pick, shown } from '../../support/files.js';
import { mountForm, named } from '../../support/mount-form.js';
import { mount } from '../../support/mount.js';

const bytesOf = (text) => Uint8Array.from(text, (byte) => byte.charCodeAt(0));
const ANIMATED_GIF = bytesOf(
  atob(
    'R0lGODlhAQABAIAAAAAAAP///yH/C05FVFNDQVBFMi4wAwEAAAAh+QQACgAAACwAAAAAAQABAAACAkQBACH5BAAKAAAALAAAAAABAAEAAAICTAEAOw==',
  ),
);
const TURN_RIGHT = 'Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0';

/** Black on its left half, and else white or what `ground` says. */
function picture(type, width, height, ground = 'white') {
  const canvas = new OffscreenCanvas(width, height);
  const pen = canvas.getContext('2d');
  pen.fillStyle = ground;
  pen.fillRect(0, 0, width, height);
  pen.fillStyle = 'black';
  pen.fillRect(0, 0, width / 2, height);
  return canvas.convertToBlob({ type: `image/${type}` });
}

const withSegment = (jpeg, marker, text) =>
  new Blob([jpeg.slice(0, 2), Uint8Array.of(0xff, marker, 0, text.length + 2), bytesOf(text), jpeg.slice(2)]);

async function sent(content) {
  const field = await mount(document.createElement('assistant-file-attachments'));
  await pick(field, file('photo', content));
  const blob = await (await fetch(field.attachments[0].url)).blob();
  const bitmap = await createImageBitmap(blob);
  const pen = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  pen.drawImage(bitmap, 0, 0);
  return {
    format: `${blob.type} ${bitmap.width} ${bitmap.height}`,
    length: field.attachments[0].url.length,
    text: await blob.text(),
    topRight: [...pen.getImageData(bitmap.width - 1, 0, 1, 1).data],
    notices: shown(field, 'notice'),
  };
}

describe('a photo', () => {
  it('is turned upright and loses its EXIF data', async () => {
    const { format, text, topRight } = await sent(withSegment(await picture('jpeg', 160, 80), 0xe1, TURN_RIGHT));
    expect([format, topRight[0] < 30, text.includes('Exif')]).to.deep.equal(['image/jpeg 80 160', true, false]);
  });

  it('is turned upright from WebP too', async () => {
    const chunks = [(await picture('webp', 160, 80)).slice(8), 'EXIF', Uint32Array.of(32), bytesOf(TURN_RIGHT)];
    const { format, topRight } = await sent(new Blob(['RIFF', Uint32Array.of(new Blob(chunks).size), ...chunks]));
    expect([format, topRight[0] < 30]).to.deep.equal(['image/png 80 160', true]);
  });

  it('is refused if its end is missing', async () => {
    for (const type of ['jpeg', 'png']) {
      const field = await mount(document.createElement('assistant-file-attachments'));
      await pick(field, file('photo', (await picture(type, 800, 800)).slice(0, -500)));
      expect(shown(field, 'error').join(), type).to.include('photo is damaged or incomplete');
    }
  });

  it('loses a comment, XMP, a text chunk and what follows its end', async () => {
    const [jpeg, png] = [await picture('jpeg', 16, 16), await picture('png', 16, 16)];
    for (const content of [
      withSegment(jpeg, 0xfe, 'Berlin'),
      withSegment(jpeg, 0xe1, 'http://ns.adobe.com/xap/1.0/\0Berlin'),
      new Blob([jpeg, 'Berlin']),
      new Blob([png.slice(0, 33), bytesOf('\0\0\0\x08tEXta\0Berlin\0\0\0\0'), png.slice(33)]),
      new Blob([png, 'Berlin']),
    ]) {
      expect((await sent(content)).text).not.to.include('Berlin');
    }
  });

  it('goes as it is if nothing is wrong with it', async () => {
    const content = withSegment(await picture('jpeg', 2560, 16), 0xe0, 'JFIF\0\x01\x01\x01\0\x60\0\x60\0\0');
    expect((await sent(content)).text).to.equal(await content.text());
  });

  it('becomes PNG from WebP and GIF, stays transparent, and says that it no longer moves', async () => {
    const webp = await sent(await picture('webp', 32, 16, 'transparent'));
    expect([webp.format, webp.topRight[3], webp.notices]).to.deep.equal(['image/png 32 16', 0, []]);
    const gif = await sent(ANIMATED_GIF);
    expect([gif.format, gif.notices]).to.deep.equal([
      'image/png 1 1',
      ['Only the first frame of the animation is used.'],
    ]);
  });

  it('stays within 5 MB, as JPEG on white if it must', async () => {
    const canvas = new OffscreenCanvas(1600, 1000);
    const noise = new ImageData(1500, 1000);
    let seed = 1;
    noise.data.forEach(
      (_, at) => (noise.data[at] = at % 4 === 3 ? 255 : (seed = (seed * 48_271) % 2_147_483_647) % 256),
    );
    canvas.getContext('2d').putImageData(noise, 0, 0);
    const { format, length, topRight } = await sent(await canvas.convertToBlob());
    expect([format, length <= 5e6, topRight]).to.deep.equal(['image/jpeg 1600 1000', true, [255, 255, 255, 255]]);
  });

  it('is reduced to 2,560 px, with a notice that a state keeps if little is left', async () => {
    const components = [`{ Type = "FILE_ATTACHMENTS", Props = { Name = "files" } }`];
    const [first, second] = [await mountForm(components), await mountForm(components)];
    await pick(named(first, 'files'), file('chat.png', await picture('png', 100, 6400)));
    await first.settled();
    second.setState(JSON.parse(JSON.stringify(first.getState())));
    await second.settled();
    expect(shown(named(second, 'files'), 'notice').join()).to.include('reduced to 40 × 2560 pixels');
  });
});
