/** A 16-bit WAV file. Each channel is a function from seconds to a level between -1 and 1. */
export function wavFile(name, seconds, channels, rate = 8000) {
  const samples = new Int16Array(seconds * rate * channels.length);
  for (let at = 0; at < samples.length; at++) {
    samples[at] = 0x7fff * channels[at % channels.length](Math.floor(at / channels.length) / rate);
  }
  const [size, frameBytes] = [samples.byteLength, 2 * channels.length];
  const format = [Uint16Array.of(1, channels.length), Uint32Array.of(rate, rate * frameBytes)];
  const head = ['RIFF', Uint32Array.of(36 + size), 'WAVEfmt ', Uint32Array.of(16), ...format];
  return new File([...head, Uint16Array.of(frameBytes, 16), 'data', Uint32Array.of(size), samples], name);
}

/** 440 Hz. */
export const tone = (time) => Math.sin(2 * Math.PI * 440 * time) / 4;

/** A transcriber that gives these replies in turn, throws those that are errors, and lists its `calls`. */
export function transcriberOf(...replies) {
  const calls = [];
  const transcriber = async (wav, options) => {
    const reply = replies[calls.push({ wav, seconds: (wav.size - 44) / 32_000, ...options }) - 1];
    if (reply instanceof Error) throw reply;
    return reply;
  };
  return Object.assign(transcriber, { calls });
}
