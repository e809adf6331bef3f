import * as Media from 'mediabunny';
import { LIMITS } from '../../common/limits.js';
import { nextTask } from '../../common/next-task.js';
import { ReadFailure, type Notice } from '../../readers/reading.js';
import { checkSize } from '../../readers/size-limit.js';
import { clockTime } from './clock-time.js';
import { lacksEnd } from './lacks-end.js';
import { Splitter, type SoundPart } from './splitter.js';
import { SPEECH_RATE, toMono, toWav } from './wav.js';

export interface PreparedSound {
  readonly seconds: number;
  readonly parts: readonly SoundPart[];
  readonly notices: readonly Notice[];
}

interface Job {
  readonly signal: AbortSignal;
  readonly onProgress: (fraction: number) => void;
}

interface Decoded {
  /** How far it came. */
  readonly seconds: number;
  readonly parts: SoundPart[];
  readonly isBroken?: boolean;
}

/** Not HLS: a playlist would have other files fetched. */
const FORMATS = [
  Media.MP4,
  Media.QTFF,
  Media.MATROSKA,
  Media.WEBM,
  Media.WAVE,
  Media.OGG,
  Media.FLAC,
  Media.MP3,
  Media.ADTS,
  Media.MPEG_TS,
];
/** The page gets a turn after each block. */
const BLOCK_SECONDS = 10;
/** Containers round their lengths. */
const TOLERANCE_SECONDS = 2;

/** Turns audio or video into parts for a transcriber. Rejects with a `ReadFailure`, or with the signal's reason. */
export async function prepareSound(file: Blob, job: Job): Promise<PreparedSound> {
  // Read as a stream, a long file keeps the page from its timers for half a second and more.
  const source = new Media.BlobSource(file, { useStreamReader: false });
  const input = new Media.Input({ source, formats: FORMATS });
  try {
    const { track, length = 0, trackCount = 1 } = await inspect(input);
    checkLength(length, LIMITS.speechMinutes);
    const streamed = track && (await decodeInBlocks(track, length, job));
    const { seconds, parts, isBroken } = streamed?.seconds ? streamed : await decodeAtOnce(file, length, job);
    const isShort = length ? seconds < length - TOLERANCE_SECONDS : isBroken;
    // Decoding a file as a whole, the browser may get further than its track goes.
    const endsWithTrack = length > 0 && seconds < length + TOLERANCE_SECONDS;
    const isCutOff = isShort || (endsWithTrack && (await lacksEnd(file, track!)));
    if (parts.length === 0) throw new ReadFailure(isCutOff ? 'damaged' : 'no-speech');
    const notices: Notice[] = [];
    if (isCutOff) notices.push({ code: 'cut-off', detail: clockTime(seconds) });
    if (trackCount > 1) notices.push({ code: 'sound-tracks', detail: `${trackCount}` });
    return { seconds, parts, notices };
  } finally {
    input.dispose();
  }
}

/** It gives nothing for an unknown container, which the browser may still know. */
async function inspect(
  input: Media.Input,
): Promise<{ track?: Media.InputAudioTrack; length?: number; trackCount?: number }> {
  const track = await input.getPrimaryAudioTrack().catch(() => undefined);
  // In Ogg, Mediabunny passes over a track that it does not know, such as FLAC or Speex.
  if (track === null && (await input.getFormat()) !== Media.OGG) throw new ReadFailure('no-speech');
  if (!track) return {};
  try {
    // The stated length shows that a file was cut off. In an MP3 file it may be a guess.
    const stated = (await input.getFormat()) === Media.MP3 ? null : await track.getDurationFromMetadata();
    const length = (stated ?? (await track.computeDuration())) - (await track.getFirstTimestamp());
    return { track, length, trackCount: (await input.getAudioTracks()).length };
  } catch {
    return { track };
  }
}

function checkLength(seconds: number, minutes: number): void {
  if (seconds > minutes * 60 + TOLERANCE_SECONDS) throw new ReadFailure('too-long', `${minutes}`);
}

/** Ends early at damage, and at once if the browser has no decoder for single packets. */
async function decodeInBlocks(track: Media.InputAudioTrack, length: number, job: Job): Promise<Decoded> {
  const splitter = new Splitter();
  let block: Int16Array<ArrayBuffer>[] = [];
  let [rate, blockSeconds, total, seconds, isBroken] = [0, 0, 0, 0, false];
  let start: number | undefined;
  const flush = async (): Promise<void> => {
    if (blockSeconds > 0) splitter.add(toMono(await resampled(toWav(block, rate))));
    total += blockSeconds;
    [block, blockSeconds] = [[], 0];
    job.signal.throwIfAborted();
    checkLength(total, LIMITS.speechMinutes);
    job.onProgress(length ? Math.min(1, seconds / length) : 0);
  };
  const samples = new Media.AudioSampleSink(track).samples();
  try {
    for (;;) {
      const sample = await samples.next().then(
        ({ value }) => value,
        () => void (isBroken = true),
      );
      if (!sample) break;
      const mono = toMono(channelsOf(sample));
      const { sampleRate, duration, timestamp } = sample;
      sample.close();
      if (sampleRate !== rate || blockSeconds >= BLOCK_SECONDS) await flush();
      rate = sampleRate;
      block.push(mono);
      blockSeconds += duration;
      seconds = Math.max(total + blockSeconds, timestamp + duration - (start ??= timestamp));
    }
  } finally {
    // After Cancel, this closes the decoder.
    await samples.return();
  }
  await flush();
  return { seconds, parts: splitter.finish(), isBroken };
}

function channelsOf(sample: Media.AudioSample): Float32Array[] {
  return Array.from({ length: sample.numberOfChannels }, (_, planeIndex) => {
    const channel = new Float32Array(sample.numberOfFrames);
    sample.copyTo(channel, { planeIndex, format: 'f32-planar' });
    return channel;
  });
}

/** For a page without WebCodecs, such as one on plain HTTP. An hour of stereo would take 1.4 GB this way. */
async function decodeAtOnce(file: Blob, length: number, { signal }: Job): Promise<Decoded> {
  if (typeof AudioDecoder === 'undefined') checkLength(length, LIMITS.wholeSpeechMinutes);
  else if (length > LIMITS.wholeSpeechMinutes * 60) throw new ReadFailure('sound-format');
  checkSize(file.size);
  const channels = await resampled(file);
  const sampleCount = channels[0]!.length;
  checkLength(sampleCount / SPEECH_RATE, LIMITS.speechMinutes);
  const splitter = new Splitter();
  for (let at = 0; at < sampleCount; at += BLOCK_SECONDS * SPEECH_RATE) {
    splitter.add(toMono(channels.map((channel) => channel.subarray(at, at + BLOCK_SECONDS * SPEECH_RATE))));
    await nextTask();
    signal.throwIfAborted();
  }
  return { seconds: sampleCount / SPEECH_RATE, parts: splitter.finish() };
}

/** The browser decodes to the context's rate, on a thread of its own and with a proper filter. */
async function resampled(file: Blob): Promise<Float32Array[]> {
  const context = new OfflineAudioContext(1, 1, SPEECH_RATE);
  const sound = await context.decodeAudioData(await file.arrayBuffer()).catch((cause) => {
    throw new ReadFailure('sound-format', undefined, { cause });
  });
  return Array.from({ length: sound.numberOfChannels }, (_, index) => sound.getChannelData(index));
}
