import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { Job, Source } from '../engine/engine.js';
import { noticeOfNumbers } from '../number-ranges.js';
import { ReadFailure } from '../reading.js';
import type { Notice, Reading } from '../reading.js';
import { reportIfBug } from '../report-bug.js';
import { checkSize } from '../size-limit.js';
import { LOST } from './font-decoder.js';
import { readPage } from './read-pdf-page.js';
import type { Page } from './read-pdf-page.js';

type LoadingTask = ReturnType<typeof getDocument>;

/** Each page under a heading. A page that fails is named, and the others are still read. */
export async function read({ bytes }: Source, job: Job): Promise<Reading> {
  // Left to itself, pdf.js passes over a fault in silence. So it reads strictly, and leniently only after a fault.
  const strict = open(bytes.slice(), job, true);
  let lenient: LoadingTask | undefined;
  const forgiving = (): LoadingTask => (lenient ??= open(bytes, job, false));
  try {
    const pdf = await strict.promise.catch((error: Error) => {
      const isLocked = error.name === 'PasswordException' || /encrypt/i.test(error.message);
      throw new ReadFailure(isLocked ? 'password' : 'damaged', undefined, { cause: error });
    });
    const pages: string[] = [];
    const damaged: number[] = [];
    const blank: number[] = [];
    let [size, lost] = [0, 0];
    for (let number = 1; number <= pdf.numPages; number += 1) {
      const page = await readPage(strict, number).catch(async (error): Promise<Page> => {
        reportIfBug(error);
        const rest = await readPage(forgiving(), number).catch(reportIfBug);
        return { text: '', ...rest, isDamaged: true };
      });
      const { text } = page;
      if (page.isDamaged) damaged.push(number);
      else if (!text || page.isScan) blank.push(number);
      lost += text.split(LOST).length - 1;
      checkSize((size += text.length));
      pages.push([`## Page ${number}`, text, ...remarksOn(page)].filter(Boolean).join('\n\n'));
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

/** The model sees no notice, so the text says what is missing. */
function remarksOn({ text, isDamaged, hasPicture }: Page): string[] {
  if (!text)
    return [isDamaged ? '[This page is damaged and could not be read.]' : '[This page has no text that can be read.]'];
  return [
    isDamaged ? '[This page is damaged. Its text may be incomplete or wrong.]' : '',
    hasPicture ? '[This page has a picture. Text in it was not read.]' : '',
    text.includes(LOST) ? `[${LOST} stands for a character that could not be read.]` : '',
  ];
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
