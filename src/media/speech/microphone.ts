import { LIMITS } from '../../common/limits.js';

/** One recording from the microphone. It ends by itself at the limit, and if the device is taken away. */
export class Microphone {
  /** Resolves once it has ended. */
  readonly sound: Promise<Blob>;
  readonly #recorder: MediaRecorder;
  readonly #startedAt = Date.now();
  #endedAt: number | undefined;

  /** Rejects as `getUserMedia()` does. */
  static async open(onTick: () => void): Promise<Microphone> {
    const stream = await navigator.mediaDevices.getUserMedia({ audio: { channelCount: 1 } });
    return new Microphone(stream, onTick);
  }

  private constructor(stream: MediaStream, onTick: () => void) {
    const recorder = (this.#recorder = new MediaRecorder(stream));
    const chunks: Blob[] = [];
    const ticker = setInterval(() => {
      // A tab in the background may tick only once a minute.
      if (this.seconds >= (LIMITS.wholeSpeechMinutes - 1) * 60) this.stop();
      onTick();
    }, 500);
    recorder.ondataavailable = ({ data }) => chunks.push(data);
    this.sound = new Promise((resolve) => {
      recorder.onstop = () => {
        this.stop();
        clearInterval(ticker);
        resolve(new Blob(chunks, { type: recorder.mimeType }));
        onTick();
      };
    });
    recorder.start();
  }

  get isOn(): boolean {
    return this.#endedAt === undefined;
  }

  get seconds(): number {
    return ((this.#endedAt ?? Date.now()) - this.#startedAt) / 1000;
  }

  stop(): void {
    this.#endedAt ??= Date.now();
    this.#recorder.stop();
    for (const track of this.#recorder.stream.getTracks()) track.stop();
  }
}
