import type { Job, Source } from '../engine/engine.js';
import { escapeInline, oneLine } from '../markdown/escape.js';
import { hasText } from '../markdown/inline.js';
import { ReadFailure } from '../reading.js';
import type { Reading } from '../reading.js';
import { decodeDocument } from '../text/decode-document.js';
import { mainContent } from './main-content.js';
import { parseHtml } from './parse-html.js';
import { toMarkdown } from './to-markdown.js';

/** A fetched page gives its main content. A file gives all of its body, because the user chose it as a whole. */
export async function read({ bytes, charset, url, language }: Source, job: Job): Promise<Reading> {
  const head = String.fromCharCode(...bytes.subarray(0, 8192)).replace(/<!--.*?-->/gs, '');
  const declared = /<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?\s*([\w-]+)/i.exec(head)?.[1];
  const { text: html, notices } = decodeDocument(bytes, [charset, declared], language);

  const parse = (): Document => parseHtml(html, url);
  const { title, content } = url ? mainContent(parse) : wholePage(parse());
  await job.progress(0.6);

  const body = content ? toMarkdown(content) : '';
  if (!hasText(body)) throw new ReadFailure(url ? 'empty-page' : 'empty');
  const heading = escapeInline(oneLine(title));
  const needsTitle = heading && !/^# /m.test(body) && !body.startsWith(`## ${heading}\n`);
  return { text: needsTitle ? `# ${heading}\n\n${body}` : body, notices };
}

function wholePage({ title, body }: Document): { title: string; content: HTMLElement } {
  return { title, content: body };
}
