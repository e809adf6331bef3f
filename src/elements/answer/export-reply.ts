import { blocksToHtml, markdownToHtml } from '../../answer/export/html.js';
import { outlineBlocks } from '../../answer/json/outline-blocks.js';
import { outlineOf, type Outline } from '../../answer/json/outline.js';
import type { Reply } from '../../answer/turn.js';
import type { Localize } from '../../ui/localize.js';
import type { AnswerView } from './answer-view.js';
import { copyText } from '../../ui/copy-text.js';
import { sourcesAsMarkdown } from './source-list.js';

/** A result with more values shows as its text, since drawing them all would block the page. */
const MAX_OUTLINE_VALUES = 5000;
/** Some browsers read a download's address only after the user has chosen a folder. */
const DOWNLOAD_MILLISECONDS = 60_000;

type Wording = Pick<AnswerView, 'language' | 'localize' | 'pluginText'>;

export const isMarkdown = ({ prompt }: Reply): boolean => (prompt.result?.format ?? 'Markdown') === 'Markdown';

export function outlineFor({ data, prompt }: Reply, { localize, pluginText }: Wording): Outline | undefined {
  let count = 0;
  JSON.stringify(data, (_key, value) => (++count > MAX_OUTLINE_VALUES ? undefined : value));
  if (data === undefined || count > MAX_OUTLINE_VALUES) return undefined;
  return outlineOf(data, prompt.result!.schema!, {
    yes: localize('answer.yes'),
    no: localize('answer.no'),
    label: pluginText,
  });
}

const markdownOf = ({ text, sources }: Reply): string => text + sourcesAsMarkdown(sources);

const imageLabeller = (localize: Localize) => (name: string) => localize('answer.image', { name });

/** Exact text goes without HTML, so that it takes the look of the place where it is pasted. */
export function copyReply(reply: Reply, wording: Wording): Promise<boolean> {
  const outline = outlineFor(reply, wording);
  if (!isMarkdown(reply)) return copyText(reply.text, outline && blocksToHtml(outlineBlocks(outline)));
  return copyText(
    markdownOf(reply),
    markdownToHtml(markdownOf(reply), { imageLabel: imageLabeller(wording.localize) }),
  );
}

export async function replyAsDocx(reply: Reply, wording: Wording): Promise<Blob> {
  const { language, localize, pluginText } = wording;
  const { blocksToDocx, markdownToDocx, textToDocx } = await import('../../answer/export/docx.js');
  const options = { title: pluginText(reply.prompt.title), language, imageLabel: imageLabeller(localize) };
  if (isMarkdown(reply)) return markdownToDocx(markdownOf(reply), options);
  const outline = outlineFor(reply, wording);
  return outline ? blocksToDocx(outlineBlocks(outline), options) : textToDocx(reply.text, options);
}

export async function replyAsCsv({ data }: Reply, language: string): Promise<Blob> {
  const { toCsv } = await import('../../answer/json/csv.js');
  return new Blob([toCsv(data ?? null, language)], { type: 'text/csv;charset=utf-8' });
}

export function download(file: Blob, title: string, extension: string): void {
  const name = title
    .replace(/[\p{Cc}\p{Bidi_C}\\/:*?"<>|]+/gu, ' ')
    .trim()
    .slice(0, 80)
    .toWellFormed();
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: `${name}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}
