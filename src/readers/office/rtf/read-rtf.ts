import type { Job } from '../../engine/engine.js';
import { htmlPart } from '../../reading.js';
import type { Reading } from '../../reading.js';
import { writeWordTree } from '../word-tree.js';
import { RtfDocument } from './rtf-document.js';
import { parseRtf } from './rtf-parser.js';

export async function readRtf(bytes: Uint8Array, job: Job): Promise<Reading> {
  if (String.fromCharCode(...bytes.subarray(0, 200)).includes('\\fromhtml')) return unwrapHtml(bytes, job);
  const document = new RtfDocument();
  const complete = await parseRtf(bytes, document, job);
  return writeWordTree({ ...document.finish(), isCutOff: !complete }, document.findings);
}

/** Outlook keeps the HTML of a mail inside RTF, as [MS-OXRTFEX] describes. */
async function unwrapHtml(bytes: Uint8Array, job: Job): Promise<Reading> {
  const groups = [{ isRtfOnly: false, isTag: false }];
  let html = '';
  const text = (text: string): void => {
    const { isRtfOnly, isTag } = groups.at(-1)!;
    if (isTag) html += text;
    else if (!isRtfOnly) html += text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  };
  const word = (name: string, value: number | undefined, isOptional: boolean): boolean => {
    if (name === 'htmltag') return (groups.at(-1)!.isTag = true);
    if (name === 'htmlrtf') groups.at(-1)!.isRtfOnly = value !== 0;
    if (name === 'par' || name === 'line' || name === 'tab') text(name === 'tab' ? '\t' : '\n');
    return !isOptional && !/^(colortbl|stylesheet|pntext|pict)$/.test(name);
  };
  const open = (): unknown => groups.push({ ...groups.at(-1)! });
  const complete = await parseRtf(bytes, { open, close: () => groups.pop(), word, text }, job);
  return { text: '', notices: [], parts: [htmlPart(html), ...(complete ? [] : [{ failure: 'damaged' as const }])] };
}
