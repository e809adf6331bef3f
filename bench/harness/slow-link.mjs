import { setTimeout as delay } from 'node:timers/promises';

export const OFFICE_LINK = { bitsASecond: 20e6, latencyMs: 20 };

const PACKET_BYTES = 4096;

/** A line that all replies share. Each starts after the latency, and they then take turns, a packet at a time. */
export function slowLink({ bitsASecond, latencyMs }) {
  let freeAt = 0;
  return async (response, body) => {
    await delay(latencyMs);
    freeAt = Math.max(freeAt, performance.now());
    for (let start = 0; start < body.length; start += PACKET_BYTES) {
      const packet = body.subarray(start, start + PACKET_BYTES);
      freeAt += (packet.length * 8 * 1000) / bitsASecond;
      if (freeAt > performance.now()) await delay(Math.ceil(freeAt - performance.now()));
      response.write(packet);
    }
    response.end();
  };
}
