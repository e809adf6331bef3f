import type { Job } from '../engine/engine.js';
import type { Problem } from '../reading.js';
import { MAX_SCANNED_PAGES } from '../recognition.js';
import { reportIfBug } from '../report-bug.js';
import type { Page } from './read-pdf-page.js';

type RecognitionProblem = Problem<'scan-too-long' | 'no-recognition' | 'recognition-language'>;

/** Adds the recognised text to the pages with these numbers. What has been read stays if recognition breaks off. */
export async function recognisePages(
  pages: Page[],
  numbers: readonly number[],
  draw: (number: number) => Promise<ImageBitmap | undefined>,
  job: Job,
): Promise<RecognitionProblem | undefined> {
  if (!job.recognise) return undefined;
  if (numbers.length > MAX_SCANNED_PAGES) return { code: 'scan-too-long', detail: String(MAX_SCANNED_PAGES) };
  let problem: RecognitionProblem | undefined;
  for (const [index, number] of numbers.entries()) {
    const done = pages.length - numbers.length + index;
    const image = await draw(number).catch(reportIfBug);
    if (!image) continue;
    const result = await job.recognise(image, [done / pages.length, (done + 1) / pages.length]);
    if (!result) return { code: 'no-recognition' };
    pages[number - 1] = { ...pages[number - 1]!, recognised: result.text };
    if (result.text && result.lacksLanguage) problem = { code: 'recognition-language' };
  }
  return problem;
}
