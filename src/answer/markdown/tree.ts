// What a reply says, as the screen, the clipboard and the Word file all read it.
import type { Formula } from './formulas.js';

/** A string is plain text, in which `\n` breaks the line. */
export type Inline =
  | string
  | { readonly type: 'strong' | 'em' | 'del' | 'sup'; readonly content: readonly Inline[] }
  | { readonly type: 'link'; readonly href: string; readonly content: readonly Inline[] }
  | { readonly type: 'code'; readonly text: string }
  | ({ readonly type: 'formula' } & Formula);

export type Block =
  | { readonly type: 'paragraph'; readonly content: readonly Inline[] }
  | { readonly type: 'heading'; readonly level: number; readonly content: readonly Inline[] }
  | { readonly type: 'quote'; readonly blocks: readonly Block[] }
  | { readonly type: 'code'; readonly text: string; readonly caption?: string }
  /** Text with every space and line break that it has. */
  | { readonly type: 'verbatim'; readonly text: string }
  | { readonly type: 'rule' }
  | List
  | Table;

export interface List {
  readonly type: 'list';
  /** Only a numbered list has it. */
  readonly start?: number | undefined;
  /** Blank lines stand between its items. */
  readonly isLoose?: boolean;
  readonly items: readonly ListItem[];
}

export interface ListItem {
  readonly blocks: readonly Block[];
  /** Its number, where that does not follow from the one before. */
  readonly number?: number | undefined;
  /** Only a task has it. */
  readonly isChecked?: boolean | undefined;
}

export type Alignment = 'center' | 'right' | undefined;

/** Every row has as many cells as the head. */
export interface Table {
  readonly type: 'table';
  readonly align: readonly Alignment[];
  readonly head: readonly (readonly Inline[])[];
  readonly rows: readonly (readonly (readonly Inline[])[])[];
}

export function isLinkable(address: string): boolean {
  return /^(https?:\/\/|mailto:)/i.test(address);
}
