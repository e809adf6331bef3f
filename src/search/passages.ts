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
  /** The lines that name the columns of the table that it begins in, or `''`. */
  readonly tableHead: string;
  /** What the reader has said of its page, such as that it was recognised or that a picture was not read. */
  readonly remarks: readonly string[];
}

/** About 200 tokens of prose in any script. */
const PASSAGE_BYTES = 800;
const HEADING_LENGTH = 60;
const TABLE_HEAD_LENGTH = 600;
const MAX_REMARKS = 4;

/** Where to cut, the best first: after a paragraph, a table's row, a sentence, a line or a word. */
const BREAKS = [/\n\s*\n/g, /(?:\||\t[^\t\n]*)\r?\n/g, /[.!?؟।]\s+|[。！？]/g, /\n/g, /[\s，、]/g];
const CSV_BREAKS = [/\n/g, ...BREAKS];
const HEADING_OR_FENCE = /^(?:(#{1,6}) (.+)|(`{3,}|~{3,})[^`\n]*)$/gm;
const TABLE_HEAD = /^\|.*\r?\n\|[-:| ]+\r?\n/m;
/** The columns' names, under any title, Excel's `sep=;` or a row of merged cells that groups them. */
const CSV_HEAD = /^(?:[^,;\t\n]*[,;\t]*\r?\n){0,5}(?:.*[,;\t]{2}.*\r?\n)?[^,;\t\n]*[,;\t].*\r?\n/;
const REMARK = /(?<=\n\n)\[.{1,300}\.\]$/gm;

export function* passagesOf(document: SearchedDocument): Generator<Passage> {
  const { name, text: whole } = document;
  const csvHead = /\.[ct]sv$/i.test(name) ? CSV_HEAD.exec(whole.slice(0, TABLE_HEAD_LENGTH))?.[0] : undefined;
  for (const section of sectionsOf(whole)) {
    const remarks = (section.page && whole.slice(section.start, section.end).match(REMARK)?.slice(-MAX_REMARKS)) || [];
    let lastHead = '';
    for (let { start } = section; start < section.end;) {
      const rest = whole.slice(start, Math.min(start + PASSAGE_BYTES + 1, section.end));
      const text = rest.slice(0, passageLength(rest, csvHead ? CSV_BREAKS : BREAKS));
      const end = start + text.length;
      // Above the rest of a long row, the columns' names would stand over the wrong cells.
      const tableHead = whole[start - 1] !== '\n' ? '' : (csvHead ?? (text.startsWith('|') ? lastHead : ''));
      if (text.trim()) yield { ...section, document, start, end, tableHead, remarks };
      for (const [index, block] of text.split(/\n\s*\n/).entries()) {
        const head = TABLE_HEAD.exec(block)?.[0];
        if (head || index > 0) lastHead = head && head.length <= TABLE_HEAD_LENGTH ? head : '';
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
function passageLength(text: string, breaks: readonly RegExp[]): number {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(PASSAGE_BYTES));
  if (read === text.length) return read;
  for (const pattern of breaks) {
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
