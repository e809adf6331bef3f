// The memory that an hour of speech takes to prepare, and the page's longest pause meanwhile.
// BENCH_SOUND names a recording to take in place of the generated one.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import * as Media from 'mediabunny';
import { atMost, printTable, rounded } from '../harness/figures.mjs';
import { inLab } from '../harness/lab.mjs';
import { residentBytes } from '../harness/memory.mjs';

const OPUS = { codec: 'opus', sampleRate: 48_000, numberOfChannels: 2, bitrate: 128_000 };
const PACKETS_PER_SECOND = 50;
const PLUGIN = `ASSISTANT = { Title = "Minutes", Description = "", SystemPrompt = "", SubmitText = "Send", AllowProfiles = false,
  UI = { Type = "FORM", Children = { { Type = "FILE_CONTENT_READER", Props = { Name = "memo" } } } } }`;

/** Runs in the page: the packets of a second of a gliding tone. */
async function encodeSecond(config) {
  const packets = [];
  const output = (chunk) => {
    const bytes = new Uint8Array(chunk.byteLength);
    chunk.copyTo(bytes);
    packets.push([...bytes]);
  };
  const encoder = new AudioEncoder({ output, error: reportError });
  encoder.configure(config);
  const data = Float32Array.from({ length: 2 * config.sampleRate }, (_, at) => Math.sin(at ** 1.2 / 400) / 4);
  encoder.encode(new AudioData({ ...config, format: 'f32', numberOfFrames: config.sampleRate, timestamp: 0, data }));
  await encoder.flush();
  return packets;
}

async function hourOf(packets) {
  const output = new Media.Output({ format: new Media.WebMOutputFormat(), target: new Media.BufferTarget() });
  const source = new Media.EncodedAudioPacketSource(OPUS.codec);
  output.addAudioTrack(source);
  await output.start();
  for (let index = 0; index < 3600 * PACKETS_PER_SECOND; index++) {
    const bytes = Uint8Array.from(packets[index % PACKETS_PER_SECOND]);
    const packet = new Media.EncodedPacket(bytes, 'key', index / PACKETS_PER_SECOND, 1 / PACKETS_PER_SECOND);
    await source.add(packet, { decoderConfig: OPUS });
  }
  await output.finalize();
  return new Uint8Array(output.target.buffer);
}

/** Runs in the page: shows the form, and from then on notes the longest pause and the sound that is sent. */
async function show(source) {
  const seen = (globalThis.seen = { pause: 0, parts: 0, minutes: 0 });
  const form = Object.assign(document.createElement('assistant-form'), { files: { 'plugin.lua': source } });
  form.transcriber = async (wav) => {
    seen.minutes += wav.size / 32_000 / 60;
    return `Part ${++seen.parts}`;
  };
  document.querySelector('main').append(form);
  await form.settled();
  let lastTick = performance.now();
  setInterval(() => (seen.pause = Math.max(seen.pause, -lastTick + (lastTick = performance.now()))), 10);
}

/** The finished parts are held by another process than the page's, so all of the browser's count. */
async function peakBytes(browser, work) {
  const devTools = await browser.newBrowserCDPSession();
  let [peak, isDone] = [0, false];
  const done = work().finally(() => (isDone = true));
  while (!isDone) {
    const { processInfo } = await devTools.send('SystemInfo.getProcessInfo');
    const bytes = processInfo.reduce((sum, { id }) => sum + residentBytes(id), 0);
    peak = Math.max(peak, bytes);
    await Promise.race([done, delay(100)]);
  }
  return peak;
}

export default async function speech() {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  const path = process.env.BENCH_SOUND ?? join(folder, 'hour.webm');
  return inLab(async ({ browser, open }) => {
    const { page } = await open('assistant-form');
    if (!process.env.BENCH_SOUND) writeFileSync(path, await hourOf(await page.evaluate(encodeSecond, OPUS)));
    await page.evaluate(show, PLUGIN);
    const settled = () => page.locator('assistant-form').evaluate((form) => form.settled());
    const start = performance.now();
    const bytes = await peakBytes(browser, () => page.locator('input[type=file]').setInputFiles(path).then(settled));
    const seconds = (performance.now() - start) / 1000;
    const { pause } = await page.evaluate(() => globalThis.seen);
    await page.getByRole('button', { name: 'Transcribe' }).click();
    await settled();
    const { parts, minutes } = await page.evaluate(() => globalThis.seen);
    if (!process.env.BENCH_SOUND && Math.round(minutes) !== 60) throw new Error(`${minutes} minutes were sent.`);
    printTable('Speech', { recording: { minutes: rounded(minutes), parts, 'prepared, s': rounded(seconds) } });
    return [
      atMost('An hour of speech: the whole browser at its peak, MB', bytes / 1e6, 1000),
      atMost('An hour of speech: the longest pause, ms', pause, 200),
    ];
  }).finally(() => rmSync(folder, { recursive: true }));
}
