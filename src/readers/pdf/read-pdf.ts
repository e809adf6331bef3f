import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { Job, Source } from '../engine/engine.js';
import { noticeOfNumbers } from '../number-ranges.js';
import { ReadFailure } from '../reading.js';
import type { NoticeCode, Reading } from '../reading.js';
import { RECOGNISED_REMARK } from '../recognition.js';
import { reportIfBug } from '../report-bug.js';
import { checkSize } from '../size-limit.js';
import { CanvasFactory, drawPage, FilterFactory } from './draw-page.js';
import { LOST } from './font-decoder.js';
import { readPage } from './read-pdf-page.js';
import type { Page } from './read-pdf-page.js';
import { recognisePages } from './recognise-pages.js';

type LoadingTask = ReturnType<typeof getDocument>;

const lacksText = ({ text, isDamaged, isScan, recognised }: Page): boolean =>
  !isDamaged && !recognised && (!text || !!isScan);

const PAGE_NOTICES: readonly [NoticeCode, (page: Page) => unknown][] = [
  ['pages-damaged', (page) => page.isDamaged],
  ['pages-recognised', (page) => page.recognised],
  ['pages-without-text', lacksText],
  ['pages-with-pictures', (page) => page.text && page.hasPicture && !page.isScan],
  ['pages-with-marks', (page) => page.hasMarks && (page.text || page.recognised)],
];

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
    const pages: Page[] = [];
    let [size, done] = [0, 0];
    for (let number = 1; number <= pdf.numPages; number += 1) {
      const page = await readPage(strict, number).catch(async (error): Promise<Page> => {
        reportIfBug(error);
        const rest = await readPage(forgiving(), number).catch(reportIfBug);
        return { text: '', ...rest, isDamaged: true };
      });
      pages.push(page);
      checkSize((size += page.text.length));
      await job.progress((done += lacksText(page) ? 0 : 1) / pdf.numPages);
    }
    const numbersOf = (matches: (page: Page) => unknown): number[] =>
      pages.flatMap((page, index) => (matches(page) ? index + 1 : []));

    const problem = await recognisePages(pages, numbersOf(lacksText), (number) => drawPage(forgiving(), number), job);
    if (!pages.some(({ text, recognised }) => text || recognised)) {
      if (problem && problem.code !== 'recognition-language') throw new ReadFailure(problem.code, problem.detail);
      throw new ReadFailure(pages.some(lacksText) ? 'scanned' : 'damaged');
    }

    const notices = PAGE_NOTICES.flatMap(([code, matches]) => noticeOfNumbers(code, numbersOf(matches)));
    if (problem) notices.push(problem);
    const lost = pages.reduce((count, { text }) => count + text.split(LOST).length - 1, 0);
    if (lost) notices.push({ code: 'lost-characters', detail: String(lost) });
    const count = Object.keys((await pdf.getAttachments().catch(() => null)) ?? {}).length;
    if (count) notices.push({ code: 'embedded', detail: String(count) });
    return { text: pages.map(sectionOf).join('\n\n'), notices };
  } finally {
    await Promise.allSettled([strict.destroy(), lenient?.destroy()]);
  }
}

function sectionOf(page: Page, index: number): string {
  const recognised = page.recognised ? [RECOGNISED_REMARK, page.recognised] : [];
  return [`## Page ${index + 1}`, page.text, ...recognised, ...remarksOn(page)].filter(Boolean).join('\n\n');
}

/** The model sees no notice, so the text says what is missing. */
function remarksOn({ text, recognised, isDamaged, hasPicture, hasMarks }: Page): string[] {
  if (!text && !recognised)
    return [isDamaged ? '[This page is damaged and could not be read.]' : '[This page has no text that can be read.]'];
  return [
    isDamaged ? '[This page is damaged. Its text may be incomplete or wrong.]' : '',
    hasPicture && !recognised ? '[This page has a picture. Text in it was not read.]' : '',
    hasMarks ? '[This page has stamps or pen marks that were not read. They may tick, circle or cross out text.]' : '',
    text.includes(LOST) ? `[${LOST} stands for a character that could not be read.]` : '',
  ];
}

function open(data: Uint8Array, job: Job, stopAtErrors: boolean): LoadingTask {
  const resource = async (name: string): Promise<Uint8Array> => {
    const base64 = await job.pdfResource(name);
    if (!base64) throw new Error(`There is no file ${name}.`);
    return Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  };
  return getDocument({
    data,
    stopAtErrors,
    verbosity: 0,
    enableXfa: true,
    disableFontFace: true,
    useSystemFonts: true,
    isEvalSupported: false,
    useWorkerFetch: false,
    isOffscreenCanvasSupported: !!job.recognise,
    CanvasFactory,
    FilterFactory,
    // These stand in for pdf.js's own downloads, so that it asks no server for anything.
    CMapReaderFactory: class {
      fetch = async ({ name }: { name: string }): Promise<object> => ({
        cMapData: await resource(`${name}.bcmap`),
        isCompressed: true,
      });
    },
    WasmFactory: class {
      fetch = ({ filename }: { filename: string }): Promise<Uint8Array> => resource(filename);
    },
  });
}
