import { listNumber } from '../list-label.js';
import { checkMark } from '../symbol-font.js';
import { child, elements, setting } from '../xml.js';
import type { XmlElement } from '../xml.js';

const NUMBER_SAMPLES: Partial<Record<string, string>> = {
  lowerLetter: 'a',
  upperLetter: 'A',
  lowerRoman: 'i',
  upperRoman: 'I',
  decimalZero: '01',
  ordinal: '1st',
};
const LIST_LEVELS = 9;

const byAttribute = (list: XmlElement[], name: string): Map<string | undefined, XmlElement> =>
  new Map(list.map((element) => [element.attributes[name] ?? '', element]));

/** What a Word document's styles and list definitions mean for a paragraph. Counts list items as it is asked. */
export class WordStyles {
  readonly #styles;
  readonly #lists;
  readonly #definitions;
  readonly #counters = new Map<XmlElement | undefined, (number | undefined)[]>();
  readonly #restarted = new Set<XmlElement>();

  constructor(styles: XmlElement | undefined, numbering: XmlElement | undefined) {
    this.#styles = byAttribute(elements(styles, 'style'), 'styleId');
    this.#lists = byAttribute(elements(numbering, 'num'), 'numId');
    this.#definitions = byAttribute(elements(numbering, 'abstractNum'), 'abstractNumId');
  }

  /** A style and those that it is based on, the nearest first. */
  chain(id: string | undefined): XmlElement[] {
    const chain: XmlElement[] = [];
    let style = this.#styles.get(id);
    for (; style && !chain.includes(style); style = this.#styles.get(setting(style, 'basedOn'))) chain.push(style);
    return chain;
  }

  /** From 1, or 0 for other text. A style's name is English in every language of Word; its id is not. */
  headingLevel(paragraph: XmlElement): number {
    const id = setting(paragraph, 'pPr', 'pStyle');
    const chain = this.chain(id);
    for (const owner of [paragraph, ...chain]) {
      const name = setting(owner, 'name') ?? (chain.length ? '' : (id ?? ''));
      const named = /^(?:heading ?([1-9])|title)$/i.exec(name);
      if (named) return Number(named[1] ?? 1);
      const outline = setting(owner, 'pPr', 'outlineLvl');
      if (outline) return (Number(outline) + 1) % 10;
    }
    return 0;
  }

  /** The paragraph's place in a list. The label is empty for a plain bullet, and missing for an item without a mark. */
  nextItem(paragraph: XmlElement): { level: number; label?: string } | undefined {
    const owners = [paragraph, ...this.chain(setting(paragraph, 'pPr', 'pStyle'))];
    const inherited = (name: string): string | undefined =>
      owners.map((owner) => setting(owner, 'pPr', 'numPr', name)).find(Boolean);
    const listId = inherited('numId');
    if (!listId || listId === '0') return undefined;
    const level = Math.min(Number(inherited('ilvl')) || 0, LIST_LEVELS - 1);
    const list = this.#lists.get(listId);
    const definition = this.#definitionOf(list);
    const at = (parent: XmlElement | undefined, name: string, depth: number): XmlElement | undefined =>
      elements(parent, name).find(({ attributes }) => Number(attributes.ilvl) === depth);
    const formatAt = (depth: number): XmlElement | undefined =>
      child(at(list, 'lvlOverride', depth), 'lvl') ?? at(definition, 'lvl', depth);
    const startAt = (depth: number): number => Number(setting(formatAt(depth), 'start') ?? (formatAt(depth) ? 0 : 1));

    // Lists that share a definition count on, unless one of them says where it starts.
    const counters = this.#counters.get(definition) ?? [];
    // A deeper level starts again, unless it says that only a higher level than this restarts it.
    for (let depth = level + 1; depth < counters.length; depth += 1) {
      if (level < Number(setting(formatAt(depth), 'lvlRestart') ?? depth)) counters[depth] = undefined;
    }
    this.#counters.set(definition, counters);
    const restart = child(at(list, 'lvlOverride', level), 'startOverride');
    if (restart && !this.#restarted.has(restart)) {
      this.#restarted.add(restart);
      counters[level] = Number(restart.attributes.val);
    } else counters[level] = (counters[level] ?? startAt(level) - 1) + 1;
    for (let depth = 0; depth < level; depth += 1) counters[depth] ??= startAt(depth);

    const format = formatAt(level);
    const [kind, pattern] = [setting(format, 'numFmt'), setting(format, 'lvlText')];
    if (pattern?.trim() === '') return { level };
    if (!pattern || kind === 'bullet')
      return { level, label: checkMark(pattern, child(format, 'rPr', 'rFonts')?.attributes.ascii) };
    const label = pattern.replace(/%([1-9])/g, (_, place) => {
      const style = child(format, 'isLgl') ? '' : (setting(formatAt(place - 1), 'numFmt') ?? '');
      return style === 'none' || style === 'bullet' ? '' : listNumber(counters[place - 1] ?? 1, NUMBER_SAMPLES[style]);
    });
    return { level, label: label.trim() };
  }

  #definitionOf(list: XmlElement | undefined): XmlElement | undefined {
    const definition = this.#definitions.get(setting(list, 'abstractNumId'));
    const linked = setting(this.#styles.get(setting(definition, 'numStyleLink')), 'pPr', 'numPr', 'numId');
    return this.#definitions.get(setting(this.#lists.get(linked), 'abstractNumId')) ?? definition;
  }
}
