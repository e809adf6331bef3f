import type { SearchedDocument } from '../common/document-search.js';

/** A stretch of a document under one heading, or on one page. */
interface Section {
  readonly start: number;
  readonly end: number;
  readonly page?: number;
  readonly section?: string;
}

/** The unit that is ranked. It never leaves its page or section. */
export interface Passage extends Section {
  readonly document: SearchedDocument;
  /** The first two lines of the table that it begins in, or `''`. */
  readonly tableHead: string;
}

/** About 200 tokens in any script, which every embedding model takes. */
const PASSAGE_BYTES = 800;
const HEADING_LENGTH = 60;
const TABLE_HEAD_LENGTH = 600;

/** Where to cut, the best first: after a paragraph, a table's row, a sentence, a line or a word. */
const BREAKS = [/\n\s*\n/g, /\|\r?\n/g, /[.!?؟।]\s+|[。！？]/g, /\n/g, /[\s，、]/g];
const HEADING_OR_FENCE = /^(?:(#{1,6}) (.+)|(`{3,}|~{3,})[^`\n]*)$/gm;
const TABLE_HEAD = /^\|.*\r?\n\|[-:| ]+\r?\n/m;

export function* passagesOf(document: SearchedDocument): Generator<Passage> {
  for (const section of sectionsOf(document.text)) {
    let tableHead = '';
    for (let { start } = section; start < section.end;) {
      const end = start + passageLength(document.text.slice(start, Math.min(start + PASSAGE_BYTES + 1, section.end)));
      const text = document.text.slice(start, end);
      if (text.trim()) yield { ...section, document, start, end, tableHead: text.startsWith('|') ? tableHead : '' };
      for (const [index, block] of text.split(/\n\s*\n/).entries()) {
        const head = TABLE_HEAD.exec(block)?.[0];
        if (head || index > 0) tableHead = head && head.length <= TABLE_HEAD_LENGTH ? head : '';
      }
      start = end;
    }
  }
}

/** What a passage is found by. */
export function searchedText({ document, start, end, section, tableHead }: Passage): string {
  return `${section ? `${section}\n` : ''}${tableHead}${document.text.slice(start, end).trim()}`;
}

/** How much of the start of a text makes one passage. */
export function passageLength(text: string): number {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(PASSAGE_BYTES));
  if (read === text.length) return read;
  for (const pattern of BREAKS) {
    const last = [...text.slice(0, read).matchAll(pattern)].at(-1);
    if (last && last.index > read / 3) return last.index + last[0].length;
  }
  return read;
}

/** The readers write Markdown, with `## Page 3` above each page of a PDF and `# Attachment: …` in a mail. */
function* sectionsOf(text: string): Generator<Section> {
  let [start, fence] = [0, ''];
  let headings: string[] = [];
  let page: number | undefined;
  const until = (end: number): Section => ({ start, end, page, section: headings.flat().join(' > ') || undefined });
  for (const { 0: line, 1: marks, 2: title = '', 3: run, index } of text.matchAll(HEADING_OR_FENCE)) {
    if (run && (!fence || run.startsWith(fence))) fence = fence ? '' : run;
    const pageNumber = /^## Page (\d{1,6})$/.exec(line)?.[1];
    // A PDF has no headings of its own, and in code `#` begins a comment.
    const isHeading = marks && ((!fence && page === undefined) || title.startsWith('Attachment: '));
    if (!pageNumber && !isHeading) continue;
    yield until(index);
    fence = '';
    page = pageNumber ? Number(pageNumber) : undefined;
    start = pageNumber ? index + line.length : index;
    if (pageNumber) continue;
    headings = headings.slice(0, marks!.length - 1);
    headings[marks!.length - 1] = shortened(title.trim());
  }
  yield until(text.length);
}

const shortened = (title: string): string =>
  title.length > HEADING_LENGTH ? `${title.slice(0, HEADING_LENGTH).toWellFormed()}…` : title;
