import { escapeLineStarts, oneLine } from './escape.js';
import { bulletInCell, table } from './table.js';
import type { Row } from './table.js';

/** Collects a document's blocks. Each method takes inline Markdown, and ignores it if it is blank. */
export class Blocks {
  #markdown = '';
  /** The list items that are open, from the outermost: their level, and the indent of what they hold. */
  #open: { level: number; indent: string }[] = [];
  readonly #isCell: boolean;

  constructor({ isCell = false } = {}) {
    this.#isCell = isCell;
  }

  /** A finished block. */
  add(markdown: string): void {
    if (!markdown.trim()) return;
    this.#markdown += this.#markdown ? `\n\n${markdown}` : markdown;
    this.#open = [];
  }

  paragraph(text: string): void {
    this.add(escapeLineStarts(text.trim()));
  }

  heading(level: number, text: string): void {
    if (text.trim()) this.add(`${'#'.repeat(Math.min(level, 6))} ${oneLine(text)}`);
  }

  /** `label` is the item's number as the document shows it, so that references to it still hold; empty for a bullet. */
  item(level: number, label: string, text: string): void {
    if (text.trim()) this.#writeItem(level, label, text);
  }

  #writeItem(level: number, label: string, text: string): void {
    const separator = this.#open.length ? '\n' : this.#markdown && '\n\n';
    this.#open = this.#open.filter((item) => item.level < level);
    const isPlainNumber = /^\d{1,9}[.)]$/.test(label);
    const body = escapeLineStarts(`${isPlainNumber ? '' : label} ${text.trim()}`.trim());
    const bullet = this.#isCell ? bulletInCell(body) : '-';
    const marker = `${this.#open.at(-1)?.indent ?? ''}${isPlainNumber ? label : bullet} `;
    const indent = ' '.repeat(marker.length);
    this.#markdown += separator + (marker + body.replaceAll('\n', `\n${indent}`)).trimEnd();
    this.#open.push({ level, indent });
  }

  /** An item without text. Alone, as in a table's column of numbers, a list's dash would make it look negative. */
  bareLabel(level: number, label: string): void {
    if (!label) return;
    if (this.#open.length) this.#writeItem(level, label, '');
    else this.paragraph(label);
  }

  /** A further paragraph of the list item at that level. */
  continueItem(level: number, text: string): void {
    const indent = this.#open.findLast((item) => item.level <= level)?.indent;
    if (indent === undefined) this.paragraph(text);
    else if (text.trim()) this.#markdown += `\n${escapeLineStarts(text.trim())}`.replaceAll('\n', `\n${indent}`);
  }

  /** A table of one cell is a box around text, and is written as that text. */
  table(rows: readonly Row[]): void {
    const [only, ...others] = rows.length === 1 ? rows[0]!.filter((cell) => cell?.trim()) : [];
    this.add(only && !others.length ? only : table(rows));
  }

  toString(): string {
    return this.#markdown;
  }
}
