// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- declares a module, so it cannot be imported
/// <reference path="./tesseract.d.ts" />
// tesseract.js's own worker is left out: it asks a CDN by default, fails under Trusted Types, and cannot be stopped while it loads.
import createRelaxedCore from 'tesseract.js-core/tesseract-core-relaxedsimd-lstm.js';
import createCore from 'tesseract.js-core/tesseract-core-simd-lstm.js';
import type { Api, Core } from 'tesseract.js-core/tesseract-core-simd-lstm.js';
import { greyImage } from './grey-image.js';
import type { EngineFiles, FromWorker, ToWorker } from './protocol.js';
import { isUsable, textOf } from './recognised-text.js';
import type { RecognisedPage } from './recognised-text.js';

const LSTM_ONLY = 1;
const FIND_COLUMNS = '3';
/** In radians: upright, upside down, and on either side. */
const TURNS = [0, Math.PI, Math.PI / 2, -Math.PI / 2];
/** In radians. Tesseract passes over whole paragraphs of a page that lies askew. */
const MOST_SKEW = 0.01;
const UPRIGHT = 1;

const send = (message: FromWorker): void => self.postMessage(message);
let engine: { core: Core; api: Api };

async function start({ module, isRelaxed, languages }: EngineFiles): Promise<typeof engine> {
  let [reached, log] = [0, ''];
  const core = await new Promise<Core>((resolve, reject) => {
    (isRelaxed ? createRelaxedCore : createCore)({
      instantiateWasm: (imports, done) => void WebAssembly.instantiate(module, imports).then(done).catch(reject),
      printErr: (line) => void (log += `${line}\n`),
      TesseractProgress: (percent) => void (reached !== percent && send({ fraction: (reached = percent) / 100 })),
    }).then(resolve, reject);
  });
  for (const [name, data] of languages) core.FS.writeFile(`/${name}.traineddata`, data);
  const api = new core.TessBaseAPI();
  // It succeeds as long as one of the languages loads.
  if (api.Init(null, [...languages.keys()].join('+'), LSTM_ONLY) || log.includes('Failed loading language'))
    throw new Error(`The language data is damaged.\n${log}`);
  api.SetVariable('tessedit_pageseg_mode', FIND_COLUMNS);
  api.SetVariable('debug_file', '/dev/null');
  return { core, api };
}

function recognise(image: ImageBitmap): string {
  const { core, api } = engine;
  const load = (radians: number): void => {
    core.FS.writeFile('/input', greyImage(image, radians));
    if (api.SetImageFile(UPRIGHT, 0)) throw new Error('Tesseract did not take the image.');
  };
  for (const turn of TURNS) {
    load(turn);
    api.FindLines();
    const skew = Math.atan(api.GetGradient());
    if (Math.abs(skew) > MOST_SKEW) load(turn + skew);
    if (api.Recognize(null)) return '';
    const page = JSON.parse(api.GetJSONText()) as RecognisedPage;
    if (isUsable(page)) return textOf(page);
  }
  return '';
}

self.addEventListener('message', async ({ data: { image, files } }: MessageEvent<ToWorker>) => {
  try {
    if (files) engine = await start(files);
    send({ text: recognise(image) });
  } catch (error) {
    send({ error: String(error) });
  } finally {
    image.close();
  }
});
