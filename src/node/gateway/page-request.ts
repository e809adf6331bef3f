import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { pipeline, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { readBody } from '../../common/read-body.js';
import { webStream } from './web-stream.js';

const HEADERS = {
  'User-Agent': 'Mozilla/5.0 (compatible; assistant-form)',
  Accept: 'text/html, application/xhtml+xml, */*;q=0.8',
  'Accept-Encoding': 'gzip, br',
};

const UNPACKERS = new Map<string | undefined, () => Transform>([
  ['gzip', createUnzip],
  ['x-gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
]);

/** One GET request to the given addresses, without credentials. `fetch` would look the name up once more. */
export function requestPage(url: URL, addresses: readonly string[], signal: AbortSignal): Promise<IncomingMessage> {
  const found = addresses.map((address) => ({ address, family: isIP(address) }));
  const lookup: LookupFunction = (_name, { all }, done) =>
    setImmediate(() => (all ? done(null, found) : done(null, found[0]!.address, found[0]!.family)));
  const request = url.protocol === 'https:' ? httpsRequest : httpRequest;
  return new Promise((resolve, reject) => {
    // Without an agent, no connection is shared with a request that was checked otherwise.
    request(url, { headers: HEADERS, lookup, signal, agent: false }, resolve).on('error', reject).end();
  });
}

/** `check` sees the unpacked size so far, and throws to end the download. */
export function readPage(reply: IncomingMessage, check: (size: number) => void): Promise<Uint8Array<ArrayBuffer>> {
  const unpacker = UNPACKERS.get(reply.headers['content-encoding']?.toLowerCase());
  const body = unpacker ? pipeline(reply, unpacker(), () => {}) : reply;
  return readBody(webStream(body), check);
}
