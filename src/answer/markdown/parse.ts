import type { Token } from 'markdown-it';
import type { TableSource } from './block-rules.js';
import { dialect, type Definitions } from './dialect.js';
import { sizeOf } from './formula-limits.js';
import { hideFormulas, restoreFormulas, withoutFormulaMarks } from './formulas.js';
import { toInlines, type ImageLabel } from './inlines.js';
import type { Block, Inline, ListItem } from './tree.js';

export interface MarkdownOptions {
  readonly imageLabel?: ImageLabel | undefined;
  /** A person wrote it: nothing is a formula, and a list whose items all have a 1 counts on. */
  readonly isDocument?: boolean;
}

// What comes after any of these limits is plain text, which costs little to draw.
const MAX_LENGTH = 200_000;
const MAX_LINES = 10_000;
/** Blocks, cells, line breaks, styled spans and the parts of formulas. */
const MAX_ELEMENTS = 20_000;
/** A browser's time for one paragraph grows faster than its length. A longer paragraph or cell is plain text. */
const MAX_PARAGRAPH_LENGTH = 20_000;

/** Reads Markdown as models write it, in linear time. It never fails, and drops no word. */
export function parseMarkdown(markdown: string, options: MarkdownOptions = {}): Block[] {
  const text = markdown.replace(/\r\n?/g, '\n');
  const allowed = Math.min(MAX_LENGTH, text.split('\n', MAX_LINES).join('\n').length);
  const end = allowed < text.length ? text.lastIndexOf('\n', allowed) + 1 : text.length;
  const source = (options.isDocument ? withoutFormulaMarks : hideFormulas)(text.slice(0, end));
  const blocks = new BlockReader(source, options).readAll();
  return end < text.length ? [...blocks, { type: 'verbatim', text: text.slice(end) }] : blocks;
}

class BlockReader {
  readonly #lines: string[];
  readonly #tokens: Token[];
  readonly #definitions: Definitions;
  readonly #options: MarkdownOptions;
  readonly #usedLabels = new Set<unknown>();
  #next = 0;
  #elements = 0;

  constructor(source: string, options: MarkdownOptions) {
    const footnotes = new Set(source.match(/(?<=^[ >]{0,8}\[\^)[^\]\s]{1,40}(?=\]:)/gm));
    this.#definitions = { footnotes };
    this.#lines = source.split('\n');
    this.#tokens = dialect.parse(source, this.#definitions);
    this.#options = options;
  }

  readAll(): Block[] {
    const blocks: Block[] = [];
    for (let token; (token = this.#tokens[this.#next++]);) {
      const read = this.#readBlock(token);
      if (this.#elements > MAX_ELEMENTS) return [...blocks, { type: 'verbatim', text: this.#sourceOf(token.map![0]) }];
      for (const block of read) blocks.push(block);
    }
    return blocks;
  }

  /** Reads up to the token that closes the surrounding block. */
  #readBlocks(): Block[] {
    const blocks: Block[][] = [];
    for (let token; (token = this.#tokens[this.#next++]!).nesting >= 0;) blocks.push(this.#readBlock(token));
    return blocks.flat();
  }

  #readBlock(token: Token): Block[] {
    this.#elements += 1;
    switch (token.type) {
      case 'paragraph_open':
      case 'heading_open': {
        const source = this.#tokens[this.#next]!.content;
        this.#next += 2;
        if (source.length > MAX_PARAGRAPH_LENGTH) return [{ type: 'verbatim', text: restoreFormulas(source) }];
        const content = this.#parseInline(source);
        return [
          token.tag === 'p' ? { type: 'paragraph', content } : { type: 'heading', level: +token.tag[1]!, content },
        ];
      }
      case 'blockquote_open':
        return [{ type: 'quote', blocks: this.#readBlocks() }];
      case 'bullet_list_open':
      case 'ordered_list_open':
        return this.#readList(token);
      case 'table':
        return [this.#readTable(token)];
      case 'reference_definition':
        return this.#readDefinition(token);
      case 'hr':
        return [{ type: 'rule' }];
      default: {
        const [text, caption] = [token.content.replace(/\n$/, ''), token.info.trim()];
        return [{ type: 'code', text: restoreFormulas(text), caption: restoreFormulas(caption) }];
      }
    }
  }

  #readList({ tag, markup }: Token): Block[] {
    const [items, numerals]: [ListItem[], string[]] = [[], []];
    let isLoose = false;
    for (let item; (item = this.#tokens[this.#next++]!).nesting > 0;) {
      const [first, inline] = this.#tokens.slice(this.#next, this.#next + 2) as [Token, Token];
      const box = first.tag === 'p' && tag === 'ul' ? /^\[([ xX])\] /.exec(inline.content) : null;
      if (box) inline.content = inline.content.slice(box[0].length);
      isLoose ||= first.tag === 'p' && !first.hidden;
      numerals.push(item.info);
      this.#elements += 1;
      items.push({ blocks: this.#readBlocks(), isChecked: box ? box[1] !== ' ' : undefined });
    }
    if (tag === 'ul') return [{ type: 'list', isLoose, items }];
    // No list's marker can show a year or `007`.
    if (numerals.some((numeral) => /^0\d|\d{4}/.test(numeral)))
      return items.flatMap(({ blocks }, index) => withPrefix(`${numerals[index]}${markup} `, blocks));
    const countsOn = this.#options.isDocument && numerals.every((numeral) => numeral === '1');
    const numbers = countsOn ? [1] : numerals.map(Number);
    const numbered = items.map((item, index) =>
      index > 0 && numbers[index] !== numbers[index - 1]! + 1 ? { ...item, number: numbers[index] } : item,
    );
    return [{ type: 'list', start: numbers[0], isLoose, items: numbered }];
  }

  #readTable({ meta, map }: Token): Block {
    const { align, rows } = meta as TableSource;
    const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
    const source = this.#sourceOf(...map!);
    // One long row above many short ones would need more cells than the table has characters.
    const isRagged = width * rows.length > source.length;
    if (isRagged || rows.flat().some((cell) => cell.length > MAX_PARAGRAPH_LENGTH))
      return { type: 'verbatim', text: source };
    this.#elements += width * rows.length;
    const [head = [], ...body] = rows.map((row) =>
      Array.from({ length: width }, (_, column) => this.#parseInline(row[column] ?? '')),
    );
    return { type: 'table', align, head, rows: body };
  }

  /** A definition shows, unless a link above it already holds all that it says. */
  #readDefinition({ meta, map }: Token): Block[] {
    const source = this.#lines.slice(...map!).join('\n');
    const definition = source.slice(source.indexOf('['));
    const label = String(meta!.label);
    const address = definition
      .slice(definition.indexOf(']:') + 2)
      .trim()
      .replace(/^<|>$/g, '');
    const href = dialect.normalizeLink(dialect.utils.unescapeAll(address));
    if (this.#usedLabels.has(label) && this.#definitions.references![label]!.href === href) return [];
    return [{ type: 'paragraph', content: this.#parseInline(definition, { footnotes: new Set() }) }];
  }

  #parseInline(source: string, definitions = this.#definitions): Inline[] {
    if (this.#elements > MAX_ELEMENTS) return [];
    const tokens: Token[] = [];
    dialect.inline.parse(source, dialect, definitions, tokens);
    for (const { meta } of tokens) this.#usedLabels.add(meta?.label);
    const inlines = toInlines(tokens, this.#options.imageLabel ?? ((name) => name));
    this.#elements += countElements(inlines);
    return inlines;
  }

  #sourceOf(firstLine: number, endLine?: number): string {
    return restoreFormulas(this.#lines.slice(firstLine, endLine).join('\n'));
  }
}

function withPrefix(prefix: string, blocks: readonly Block[]): Block[] {
  const [first, ...others] = blocks;
  return first?.type === 'paragraph'
    ? [{ ...first, content: [prefix, ...first.content] }, ...others]
    : [{ type: 'paragraph', content: [prefix] }, ...blocks];
}

function countElements(inlines: readonly Inline[]): number {
  return inlines.reduce((count, inline) => {
    if (typeof inline === 'string') return count + inline.split('\n').length - 1;
    if (inline.type === 'formula') return count + sizeOf(inline.tex);
    return count + 1 + ('content' in inline ? countElements(inline.content) : 0);
  }, 0);
}
