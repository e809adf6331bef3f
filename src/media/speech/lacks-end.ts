import * as Media from 'mediabunny';
import { nextTask } from '../../common/next-task.js';

/** An Ogg page is at most this long, so the end of a file holds the start of one. */
const OGG_PAGE_BYTES = 65_307;
/** What the tags at the end of an MP3 file may take. */
const TAG_BYTES = 16_384;
/** A recorder that cannot go back to the header writes a size from here on. */
const UNKNOWN_SIZE = 0x7fff_0000;
const PACKETS_PER_TASK = 10_000;

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());
const textOf = async (blob: Blob): Promise<string> => new TextDecoder('latin1').decode(await bytesOf(blob));

/** Whether a track ends before its recording does, in the formats where the track's own length does not show that. */
export async function lacksEnd(file: Blob, track: Media.InputAudioTrack): Promise<boolean> {
  const format = await track.input.getFormat();
  if (format === Media.WAVE) return isCutWave(file);
  if (format === Media.OGG) return isChainedOgg(file);
  return format === Media.MP3 && hasUnreadFrames(file, track);
}

async function isCutWave(file: Blob): Promise<boolean> {
  const stated = new DataView(await file.slice(4, 8).arrayBuffer()).getUint32(0, true);
  return stated < UNKNOWN_SIZE && stated > file.size * 1.01;
}

/** Of recordings that were joined, Mediabunny reads the first. Each has a serial number of its own on its pages. */
async function isChainedOgg(file: Blob): Promise<boolean> {
  const [head, tail] = [await textOf(file.slice(0, 1024)), await textOf(file.slice(-OGG_PAGE_BYTES))];
  const serial = [...tail.matchAll(/OggS\0.{9}(.{4})/gs)].at(-1)?.[1];
  return serial === undefined || !head.includes(serial);
}

/** Mediabunny stops without an error where the rate or the number of channels changes, and at a long gap. */
async function hasUnreadFrames(file: Blob, track: Media.InputAudioTrack): Promise<boolean> {
  let read = 0;
  // An ID3 tag may hold a large picture. Its size has seven bits in each byte.
  while ((await textOf(file.slice(read, read + 3))) === 'ID3') {
    read += 10 + (await bytesOf(file.slice(read + 6, read + 10))).reduce((size, byte) => size * 128 + byte, 0);
  }
  for await (const packet of new Media.EncodedPacketSink(track).packets(undefined, undefined, { metadataOnly: true })) {
    read += packet.byteLength;
    if (packet.sequenceNumber % PACKETS_PER_TASK === 0) await nextTask();
  }
  return file.size - read > TAG_BYTES;
}
