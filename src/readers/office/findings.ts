import { hasText } from '../markdown/inline.js';
import { ReadFailure } from '../reading.js';
import type { Notice, Reading } from '../reading.js';
import { checkSize } from '../size-limit.js';
import { DRAWN_REMARKS } from './drawn-things.js';
import type { DrawnThing } from './drawn-things.js';
import { contentsOf, joinSections } from './sections.js';
import type { Section } from './sections.js';

/** What turns out to be missing from a document while it is read. */
export class Findings {
  readonly notices: Notice[] = [];
  readonly damagedParts = new Set<string>();
  /** Files inside the document, whose content is not read. */
  embedded = 0;
  /** Cells whose formula has no stored result. */
  formulas = 0;
  readonly drawn = new Set<DrawnThing>();
  readonly #sheets: (Section & { name: string })[] = [];
  #sheetsLength = 0;
  #isCutOff = false;

  /** Notes that a text breaks off, by its last words. */
  cutOff(markdown: string): void {
    this.#isCutOff = true;
    this.notices.push({ code: 'cut-off', detail: markdown.slice(-60).split(/\s+/).slice(-6).join(' ') });
  }

  /** `bodies` is the text without the headings that were added to it. */
  finish(text: string, bodies: readonly string[] = [text]): Reading {
    const notices = [...this.notices];
    const parts = [...this.damagedParts].join(', ');
    if (parts) notices.push({ code: 'parts-damaged', detail: parts });
    const isDamaged = notices.some(({ code }) => code !== 'slides-without-text');
    if (!bodies.some(hasText)) throw new ReadFailure(isDamaged ? 'damaged' : 'empty');
    if (this.embedded) notices.push({ code: 'embedded', detail: String(this.embedded) });
    if (this.formulas) notices.push({ code: 'formulas', detail: String(this.formulas) });
    for (const code of this.drawn) notices.push({ code });
    const lost = text.split('\uFFFD').length - 1;
    if (lost) notices.push({ code: 'lost-characters', detail: String(lost) });
    checkSize(text.length);
    const remarks = [
      this.#isCutOff && '[The rest is damaged.]',
      parts && '[Parts of the file are damaged and missing here.]',
      this.embedded && `[Embedded files that were not read: ${this.embedded}]`,
      ...[...this.drawn].map((thing) => DRAWN_REMARKS[thing]),
    ];
    return { text: [text, ...remarks].filter(Boolean).join('\n\n'), notices };
  }

  addSheet(sheet: Section & { name: string }): void {
    checkSize((this.#sheetsLength += sheet.body.length));
    this.#sheets.push(sheet);
  }

  finishSheets(): Reading {
    const sheets = this.#sheets;
    const damaged = sheets.filter((sheet) => sheet.damaged).map(({ name }) => name);
    if (damaged.length) this.notices.push({ code: 'sheets-damaged', detail: damaged.join(', ') });
    return this.finish(joinSections(sheets), contentsOf(sheets));
  }
}
