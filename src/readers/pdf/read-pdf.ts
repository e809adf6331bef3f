// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- declares a module, so it cannot be imported
/// <reference path="./pdfjs-parser.d.ts" />
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { recorders } from 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import type { Job, Source } from '../engine/engine.js';
import { escapeInline, escapeLineStarts } from '../markdown/escape.js';
import { noticeOfNumbers } from '../number-ranges.js';
import { ReadFailure } from '../reading.js';
import type { Notice, Reading } from '../reading.js';
import { checkSize } from '../size-limit.js';
import { annotationLines, fieldGlyphs, markShapes } from './annotation-text.js';
import { LOST } from './font-decoder.js';
import { PageRecorder } from './page-recorder.js';
import { pageText } from './page-text.js';

type LoadingTask = ReturnType<typeof getDocument>;

/** Each page under a heading. A page that fails is named, and the others are still read. */
export async function read({ bytes }: Source, job: Job): Promise<Reading> {
  // Left to itself, pdf.js passes over a fault in silence. So it reads strictly, and leniently only after a fault.
  const strict = open(bytes.slice(), job, true);
  let lenient: LoadingTask | undefined;
  const forgiving = (): LoadingTask => (lenient ??= open(bytes, job, false));
  try {
    const pdf = await strict.promise.catch((error: Error) => {
      throw new ReadFailure(
        error.name === 'PasswordException' || /encrypt/i.test(error.message) ? 'password' : 'damaged',
      );
    });
    const pages: string[] = [];
    const damaged: number[] = [];
    const blank: number[] = [];
    let [size, lost] = [0, 0];
    for (let number = 1; number <= pdf.numPages; number += 1) {
      let text = await readPage(strict, number, true).catch(() => undefined);
      let remark = '';
      if (text === undefined) {
        damaged.push(number);
        text = await readPage(forgiving(), number, false).catch(() => '');
        remark = text
          ? '[This page is damaged. Its text may be incomplete or wrong.]'
          : '[This page is damaged and could not be read.]';
      } else if (!text) {
        blank.push(number);
        remark = '[This page has no text that can be read.]';
      }
      const lostHere = text.split(LOST).length - 1;
      if (lostHere) remark ||= `[${LOST} stands for a character that could not be read.]`;
      lost += lostHere;
      checkSize((size += text.length));
      pages.push([`## Page ${number}`, text, remark].filter(Boolean).join('\n\n'));
      await job.progress(number / pdf.numPages);
    }
    if (!size) throw new ReadFailure(blank.length ? 'scanned' : 'damaged');

    const notices: Notice[] = [
      ...noticeOfNumbers('pages-damaged', damaged),
      ...noticeOfNumbers('pages-without-text', blank),
    ];
    if (lost) notices.push({ code: 'lost-characters', detail: String(lost) });
    const count = Object.keys((await pdf.getAttachments().catch(() => null)) ?? {}).length;
    if (count) notices.push({ code: 'embedded', detail: String(count) });
    return { text: pages.join('\n\n'), notices };
  } finally {
    await Promise.allSettled([strict.destroy(), lenient?.destroy()]);
  }
}

function open(data: Uint8Array, job: Job, stopAtErrors: boolean): LoadingTask {
  return getDocument({
    data,
    stopAtErrors,
    verbosity: 0,
    enableXfa: true,
    disableFontFace: true,
    useSystemFonts: true,
    isEvalSupported: false,
    useWasm: false,
    useWorkerFetch: false,
    isOffscreenCanvasSupported: false,
    // Stands in for pdf.js's own download, so that it asks no server for anything.
    CMapReaderFactory: class {
      async fetch({ name }: { name: string }): Promise<{ cMapData: Uint8Array; isCompressed: boolean }> {
        const map = await job.characterMap(`${name}.bcmap`);
        if (!map) throw new Error(`There is no character map ${name}.`);
        return { cMapData: Uint8Array.from(atob(map), (byte) => byte.charCodeAt(0)), isCompressed: true };
      }
    },
  });
}

async function readPage(task: LoadingTask, number: number, isStrict: boolean): Promise<string> {
  const page = await (await task.promise).getPage(number);
  const [left = 0, bottom = 0, right = 0, top = 0] = page.view;
  const recorder = new PageRecorder({ left, bottom, right, top });
  recorders.set(`g_${task.docId}`, recorder);
  // Only a page of an XFA form, which has no places, still comes as items.
  const { items } = await page.getTextContent().finally(() => recorders.delete(`g_${task.docId}`));
  const annotations = await page.getAnnotations().catch(() => []);
  page.cleanup();
  if (isStrict && recorder.isDamaged) throw new ReadFailure('damaged');

  const glyphs = recorder.finish();
  const isLegible = glyphs.filter(({ text }) => text === LOST).length < 0.9 * glyphs.length;
  const { rules, small } = recorder.shapes;
  const parts = [
    isLegible
      ? pageText(glyphs.concat(fieldGlyphs(annotations, page.rotate)), {
          rules,
          small: small.concat(markShapes(annotations)),
        })
      : '',
    items
      .map((item) => ('str' in item ? item.str.trim() : ''))
      .filter(Boolean)
      .join('\n'),
    annotationLines(annotations)
      .map((entry) => `- ${entry}`)
      .join('\n'),
  ];
  return escapeLineStarts(escapeInline(parts.filter(Boolean).join('\n\n')));
}
