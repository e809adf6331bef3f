import { escapeInline } from '../../markdown/escape.js';
import { inline } from '../../markdown/inline.js';
import type { Emphasis } from '../../markdown/inline.js';
import { isSymbolFont, withSymbols } from '../symbol-font.js';

/** What of a font changes the meaning: 10³ is not 103, a struck price is void, and Wingdings shows ü as a tick. */
export interface CellFont extends Pick<Emphasis, 'struck' | 'shift'> {
  readonly name?: string;
}

/** A text, or runs of text. A run without a font has the cell's. */
export type CellContent = string | readonly { readonly text: string; readonly font?: CellFont }[];

const hasMeaning = (font: CellFont | undefined): boolean =>
  !!font && (!!font.struck || !!font.shift || isSymbolFont(font.name));

/** A cell's own text as Markdown. */
export function cellText(content: CellContent, cellFont?: CellFont): string {
  if (typeof content === 'string' && !hasMeaning(cellFont)) return escapeInline(tidy(content));
  const runs = typeof content === 'string' ? [{ text: content }] : content;
  const spans = runs.map(({ text, font = cellFont }) => ({
    text: withSymbols(text, font?.name),
    struck: font?.struck,
    shift: font?.shift,
  }));
  return tidy(inline(spans));
}

const tidy = (text: string): string => text.replace(/\r\n?/g, '\n').trim();
