import { modelServer } from './model-server.js';

const MEL_BANDS = 80;
const FREQUENCY_BINS = 201;
const HYPERPARAMETERS = {
  vocabulary: 51_865,
  audioContext: 1500,
  audioWidth: 64,
  audioHeads: 1,
  audioLayers: 1,
  textContext: 448,
  textWidth: 64,
  textHeads: 1,
  textLayers: 1,
  melBands: MEL_BANDS,
  isHalfPrecision: 1,
};

const int32 = (...values) => Buffer.from(new Int32Array(values).buffer);

/** A ggml file without tensors. whisper.cpp loads it, checks each request as usual, and hears no words. */
function tinySpeechModel() {
  const magic = Buffer.from('ggml').reverse();
  const melFilters = [
    int32(MEL_BANDS, FREQUENCY_BINS),
    Buffer.from(new Float32Array(MEL_BANDS * FREQUENCY_BINS).buffer),
  ];
  const oneToken = [int32(1), int32(1), Buffer.from(' ')];
  return Buffer.concat([magic, int32(...Object.values(HYPERPARAMETERS)), ...melFilters, ...oneToken]);
}

/** Runs the `whisper-server` that `WHISPER_SERVER` names, on loopback, until the test `t` ends. */
export const whisperServer = (t) =>
  modelServer(t, process.env.WHISPER_SERVER, tinySpeechModel(), [
    '--inference-path',
    '/v1/audio/transcriptions',
    '--language',
    'auto',
  ]);

/** A tone as 16 kHz mono 16-bit WAV. */
export function toneWav(seconds) {
  const samples = Int16Array.from({ length: seconds * 16_000 }, (_, index) => 8000 * Math.sin(index / 6));
  const format = int32(16, 0x1_0001, 16_000, 32_000, 0x10_0002);
  const [riff, wave, data] = ['RIFF', 'WAVEfmt ', 'data'].map((name) => Buffer.from(name));
  return Buffer.concat([
    riff,
    int32(36 + samples.byteLength),
    wave,
    format,
    data,
    int32(samples.byteLength),
    Buffer.from(samples.buffer),
  ]);
}
