import { SPEECH_RATE, toWav } from './wav.js';

export interface SoundPart {
  readonly wav: Blob;
  /** Its place in the recording, in seconds. */
  readonly start: number;
}

interface Frame {
  readonly samples: Int16Array<ArrayBuffer>;
  readonly level: number;
  readonly start: number;
}

const FRAMES_PER_SECOND = 20;
const FRAME_SAMPLES = SPEECH_RATE / FRAMES_PER_SECOND;
const frames = (seconds: number): number => Math.round(seconds * FRAMES_PER_SECOND);

const LONGEST_PART = frames(600);
/** A part ends in the quietest pause of its last minute. */
const CUT_RANGE = frames(60);
const PAUSE = frames(0.5);
/** A model makes words up where there are none, so longer silence is shortened to this. */
const LONGEST_SILENCE = frames(2);
/** 60 dB below full scale. Faint speech that is left out is worse than hiss that is sent. */
const SILENCE_LEVEL = 33;
/** Less is a click, and no word. */
const SHORTEST_SOUND = frames(0.15);

/** Cuts 16 kHz sound into parts that a provider takes. It holds one part's samples, and the rest as blobs. */
export class Splitter {
  readonly #parts: SoundPart[] = [];
  #frames: Frame[] = [];
  #samples = new Int16Array(FRAME_SAMPLES);
  #filled = 0;
  #count = 0;
  #silentFrames = 0;

  add(block: Int16Array): void {
    for (let at = 0; at < block.length;) {
      const piece = block.subarray(at, at + FRAME_SAMPLES - this.#filled);
      this.#samples.set(piece, this.#filled);
      at += piece.length;
      this.#filled += piece.length;
      if (this.#filled === FRAME_SAMPLES) this.#endFrame();
    }
  }

  finish(): SoundPart[] {
    if (this.#filled > 0) this.#endFrame();
    this.#cut(this.#frames.length);
    return this.#parts;
  }

  #endFrame(): void {
    const samples = this.#samples.subarray(0, this.#filled);
    const frame = { samples, level: levelOf(samples), start: this.#count++ / FRAMES_PER_SECOND };
    this.#samples = new Int16Array(FRAME_SAMPLES);
    this.#filled = 0;
    this.#silentFrames = frame.level < SILENCE_LEVEL ? this.#silentFrames + 1 : 0;
    if (this.#silentFrames > LONGEST_SILENCE) return;
    if (this.#frames.length === LONGEST_PART) this.#cut(this.#quietestPlace());
    this.#frames.push(frame);
  }

  #quietestPlace(): number {
    let quietest = { at: 0, level: Infinity };
    for (let at = LONGEST_PART - CUT_RANGE; at + PAUSE <= LONGEST_PART; at++) {
      const level = this.#frames.slice(at, at + PAUSE).reduce((sum, frame) => sum + frame.level, 0);
      if (level <= quietest.level) quietest = { at, level };
    }
    return quietest.at + PAUSE / 2;
  }

  #cut(at: number): void {
    const part = this.#frames.splice(0, at);
    if (part.filter(({ level }) => level >= SILENCE_LEVEL).length < SHORTEST_SOUND) return;
    const blocks = part.map(({ samples }) => samples);
    this.#parts.push({ wav: toWav(blocks, SPEECH_RATE), start: part[0]!.start });
  }
}

/** The standard deviation, so that a recorder's constant offset counts as silence. */
function levelOf(samples: Int16Array): number {
  let [sum, squares] = [0, 0];
  for (let at = 0; at < samples.length; at++) {
    sum += samples[at]!;
    squares += samples[at]! ** 2;
  }
  return Math.sqrt(Math.max(0, squares / samples.length - (sum / samples.length) ** 2));
}
