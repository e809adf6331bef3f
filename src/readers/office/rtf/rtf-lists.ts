import { checkMark, withSymbols } from '../symbol-font.js';
import { element, listLevel, option } from '../word-tree.js';
import type { ListLevel } from '../word-tree.js';
import type { XmlElement } from '../xml.js';

/** The label that a file writes out before an item, for readers that do not count. */
export interface Label {
  readonly text: string;
  readonly font?: string;
}

export interface ListPlace {
  readonly list?: number;
  readonly level?: number;
  /** In a list of Word 95, which may give the label of its first item only. */
  readonly isCounted?: boolean;
}

/** The lists of an RTF file. An item has the label that the file writes out, or else the one that its list defines. */
export class RtfLists {
  readonly #lists: { id?: number; levels: ListLevel[] }[] = [];
  readonly #uses: { id?: number; number?: number }[] = [];
  readonly #lastLabels = new Map<string, string>();

  /** A word in the tables of lists. */
  word(name: string, value = 0): void {
    const [list, use, { level }] = [this.#lists.at(-1), this.#uses.at(-1), this];
    if (name === 'list') this.#lists.push({ levels: [] });
    else if (name === 'listoverride') this.#uses.push({});
    else if (name === 'listid') Object.assign(use ?? list ?? {}, { id: value });
    else if (name === 'ls' && use) use.number = value;
    else if (name === 'listlevel' && !use) list?.levels.push({ start: 1, format: 0, pattern: '' });
    else if (name === 'levelnfc' && level) level.format = value;
    else if (name === 'levelstartat' && level) level.start = value;
  }

  /** The level that is being defined. */
  get level(): ListLevel | undefined {
    return this.#uses.length ? undefined : this.#lists.at(-1)?.levels.at(-1);
  }

  numbering(): XmlElement {
    const definitions = this.#lists.map(({ id, levels }) =>
      element(
        'abstractNum',
        { abstractNumId: String(id) },
        // A pattern starts with its length.
        levels.map((level, depth) => listLevel(depth, { ...level, pattern: level.pattern.slice(1).replace(/;$/, '') })),
      ),
    );
    const uses = this.#uses.map(({ id, number }) =>
      element('num', { numId: String(number) }, [option('abstractNumId', id)]),
    );
    return element('numbering', {}, [...definitions, ...uses]);
  }

  /** The setting that makes a paragraph an item. */
  item({ list, level = 0, isCounted }: ListPlace, { text, font }: Label = { text: '' }): XmlElement | undefined {
    const shown = withSymbols(text, font).trim();
    if (!shown && !list && !isCounted) return undefined;
    const key = `${list} ${level}`;
    const last = this.#lastLabels.get(key);
    // A lone "o" is Word's bullet for the second level.
    let label = /[\p{L}\p{N}]/u.test(shown) && shown !== 'o' ? shown : checkMark(text, font);
    if (!shown && last !== undefined) {
      if (!isCounted) return element('item', { level: String(level) });
      label = last.replace(/\d+(?=\D*$)/, (number) => String(Number(number) + 1));
    }
    if (shown || isCounted) this.#lastLabels.set(key, label);
    // LibreOffice names the font of a bullet only in the list's definition.
    const isDefined = list && !isCounted && (!shown || (!label && /[\uf020-\uf0ff]/.test(text)));
    if (isDefined) return element('numPr', {}, [option('numId', list), option('ilvl', level)]);
    return element('item', { level: String(level), label });
  }
}
