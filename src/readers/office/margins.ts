import type { Blocks } from '../markdown/blocks.js';
import { oneLine } from '../markdown/escape.js';
import { hasText } from '../markdown/inline.js';

/** What stands around a document's text: footnotes and comments, headers and footers. It follows the text. */
export class Margins {
  readonly #notes: string[] = [];
  readonly #repeated = new Set<string>();

  /** Returns the mark that refers to the note. */
  note(markdown: string): string {
    return markdown.trim() && `[^${this.#notes.push(markdown.trim())}]`;
  }

  /** A header or footer is written once, and not at all if it holds only the page number. */
  repeated(kind: 'header' | 'footer', markdown: string): void {
    const text = oneLine(markdown.replace(/^\|( --- \|)+$/gm, '').replace(/(?<!\\)\||<br>/g, ' '));
    const words = text.replace(/\b(page|of|seite|von)\b/gi, '');
    if (hasText(text) && /\p{L}/u.test(words)) this.#repeated.add(`Page ${kind}: ${text}`);
  }

  appendTo(blocks: Blocks): void {
    this.#notes.forEach((note, index) => blocks.add(`[^${index + 1}]: ${note.replace(/\n(?=.)/g, '\n    ')}`));
    for (const line of this.#repeated) blocks.add(line);
  }
}
