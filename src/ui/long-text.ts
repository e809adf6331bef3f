import { html } from 'lit';
import { LIMITS } from '../common/limits.js';

/** One piece is laid out in a few milliseconds, whatever its scripts. */
const PIECE = 2000;

/** For the places that cannot hold blocks, or are never read to the end: a placeholder, a menu's row, a message. */
export function shortened(text: string, length = PIECE): string {
  return text?.length > length ? `${text.slice(0, length).toWellFormed()}…` : text;
}

/** A long text as blocks, of which the browser lays out only those near the screen. See `baseStyles`. */
export function longText(text: string | undefined): unknown {
  if (!text || !(text.length > 2 * PIECE)) return text;
  const pieces = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = start + lengthOfPiece(text.slice(start, start + 2 * PIECE));
    pieces.push(html`<span class="text-piece">${text.slice(start, end)}</span>`);
  }
  return pieces;
}

/** In Chromium, a line break or a letter that needs shaping or another font takes about as long as so many Latin letters. */
const [LINE_BREAK, COMPLEX_LETTER] = [12, 6];

/** Whether a text would block the page in a native control, which lays out all of it in one step. */
export function isSlowToLayOut(text: string): boolean {
  const room = LIMITS.shownText - text.length;
  if (room < 0 || text.length * LINE_BREAK <= LIMITS.shownText) return room < 0;
  const count = (characters: RegExp): number => text.length - text.replace(characters, '').length;
  return count(/\n/g) * (LINE_BREAK - 1) + count(/[\u0590-\u1dff\u2e80-\uffff]+/g) * (COMPLEX_LETTER - 1) > room;
}

/** A piece ends with a line if it can, else with a word, else with a character. */
function lengthOfPiece(text: string): number {
  if (text.length < 2 * PIECE) return text.length;
  const end = text.lastIndexOf('\n') + 1;
  return end > PIECE / 4 ? end : text.indexOf(' ', PIECE) + 1 || lastCharacterStart(text);
}

const lastCharacterStart = (text: string): number =>
  [...new Intl.Segmenter().segment(text)].at(-2)?.index || text.length;
