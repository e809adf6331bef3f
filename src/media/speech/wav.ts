/** What speech models work at. */
export const SPEECH_RATE = 16_000;

/** Mono 16-bit WAV. */
export function toWav(blocks: readonly Int16Array<ArrayBuffer>[], rate: number): Blob {
  const size = blocks.reduce((sum, { byteLength }) => sum + byteLength, 0);
  const format = [Uint16Array.of(1, 1), Uint32Array.of(rate, rate * 2), Uint16Array.of(2, 16)];
  const head = ['RIFF', Uint32Array.of(36 + size), 'WAVEfmt ', Uint32Array.of(16), ...format];
  return new Blob([...head, 'data', Uint32Array.of(size), ...blocks], { type: 'audio/wav' });
}

/** The mean of the channels, or the first if they cancel each other, as they do from a balanced microphone's cable. */
export function toMono(channels: readonly Float32Array[]): Int16Array<ArrayBuffer> {
  let [meanEnergy, firstEnergy] = [0, 0];
  const mono = new Int16Array(channels[0]!.length);
  for (let at = 0; at < mono.length; at++) {
    let sum = 0;
    for (const channel of channels) sum += channel[at]!;
    const mean = sum / channels.length;
    mono[at] = Math.max(-1, Math.min(1, mean)) * 0x7fff;
    meanEnergy += mean * mean;
    firstEnergy += channels[0]![at]! ** 2;
  }
  return meanEnergy < firstEnergy / 100 ? toMono(channels.slice(0, 1)) : mono;
}
