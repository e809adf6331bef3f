import type { Source } from '../engine/engine.js';
import { ReadFailure } from '../reading.js';
import type { Reading } from '../reading.js';
import { decodeDocument } from './decode-document.js';

/* eslint-disable no-control-regex -- control characters are what tells data from text */
const CONTROLS = /[\0-\x06\x0e-\x19\x1c-\x1f\uFFFD\p{Co}]/gu;
/** Padding, the end mark of DOS files, and the byte-order marks of files that were joined. */
const INVISIBLE = /[\0\x1a\uFEFF]/g;
/* eslint-enable no-control-regex */

/** Text, Markdown, source code, CSV and TSV stay as they were written, with `\n` for every line end. */
export async function read({ bytes, charset, language }: Source): Promise<Reading> {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  const { text, notices } = decodeDocument(bytes, [charset, declared], language);
  const start = text.slice(0, 8000).replace(/(?<=[^\0])\0+$/, '');
  if ((start.match(CONTROLS)?.length ?? 0) > Math.max(2, start.length / 50)) throw new ReadFailure('binary');
  const clean = text.replace(/\r\n?/g, '\n').replace(INVISIBLE, '');
  if (!clean.trim()) throw new ReadFailure('empty');
  return { text: clean, notices };
}
