import type { Emphasis } from '../../markdown/inline.js';
import { listNumber } from '../list-label.js';
import { checkMark } from '../symbol-font.js';
import { child, elements, textOf } from '../xml.js';
import type { XmlElement } from '../xml.js';

const DATE_CODES: Partial<Record<string, string>> = { year: 'yyyy', month: 'mm', day: 'dd', 'day-of-week': 'ddd', hours: 'hh', minutes: 'mm', seconds: 'ss' }; // prettier-ignore

/** What the styles of an OpenDocument file mean for its text. */
export class OdfStyles {
  readonly #styles = new Map<string, XmlElement>();

  /** Takes in a group of styles. Those of the content replace those of the headers, which may share their names. */
  add(group: XmlElement | undefined): void {
    for (const style of elements(group)) {
      const { family = style.name, name } = style.attributes;
      this.#styles.set(style.name === 'outline-style' ? style.name : `${family} ${name}`, style);
    }
  }

  /** A style and its parents, the nearest first. */
  chain(family: string, name: string | undefined): XmlElement[] {
    const chain: XmlElement[] = [];
    for (let style; (style = this.#styles.get(`${family} ${name}`)) && !chain.includes(style);) {
      chain.push(style);
      name = style.attributes['parent-style-name'];
    }
    return chain;
  }

  /** An inherited attribute from a style's group of properties, such as `text-properties`. */
  property(family: string, name: string | undefined, group: string, attribute: string): string | undefined {
    return this.chain(family, name)
      .map((style) => child(style, group)?.attributes[attribute])
      .find(Boolean);
  }

  /** Only what the style sets, so that it can be laid over the look of the surrounding text. */
  look(family: string, name: string | undefined): Emphasis & { hidden?: boolean; font?: string } {
    const look: { -readonly [Key in keyof Emphasis]: Emphasis[Key] } & { hidden?: boolean; font?: string } = {};
    for (const style of this.chain(family, name).reverse()) {
      const set = child(style, 'text-properties')?.attributes ?? {};
      const [weight, slant, line] = [set['font-weight'], set['font-style'], set['text-line-through-style']];
      const raised = parseFloat(set['text-position']?.replace('super', '1').replace('sub', '-1') ?? '');
      if (weight) look.bold = weight === 'bold' || Number(weight) >= 600;
      if (slant) look.italic = slant !== 'normal';
      if (line) look.struck = line !== 'none';
      if (!Number.isNaN(raised)) look.shift = raised > 0 ? 'sup' : raised < 0 ? 'sub' : undefined;
      if (fontOf(style)) look.font = fontOf(style);
      if (set.display) look.hidden = set.display === 'none';
    }
    return look;
  }

  /** A cell style's way to show a date, in the codes of Excel. */
  dateFormat(name: string | undefined): string | undefined {
    const own = this.chain('table-cell', name)
      .map(({ attributes }) => attributes['data-style-name'])
      .find(Boolean);
    const code = (part: XmlElement): string =>
      part.name === 'text' ? `"${textOf(part).replaceAll('"', '')}"` : (DATE_CODES[part.name] ?? '');
    return (
      elements(this.#styles.get(`date-style ${own}`))
        .map(code)
        .join('') || undefined
    );
  }

  listStyle(name: string | undefined): XmlElement | undefined {
    return this.#styles.get(`list-style ${name}`);
  }

  get outlineStyle(): XmlElement | undefined {
    return this.#styles.get('outline-style');
  }
}

/** A font that is declared twice gets a number, as in `Symbol1`. */
function fontOf(style: XmlElement | undefined): string | undefined {
  const set = child(style, 'text-properties')?.attributes;
  return set?.['font-family']?.replaceAll("'", '') ?? set?.['font-name']?.replace(/(?<! )\d$/, '');
}

/** Counts an item at a level from 0 and returns its number as shown, or a checklist's mark. */
export function nextLabel(style: XmlElement | undefined, counters: number[], level: number, start?: string): string {
  const levelAt = (depth: number): XmlElement | undefined =>
    elements(style).find(({ attributes }) => Number(attributes.level) === depth + 1);
  const formatAt = (depth: number): XmlElement['attributes'] => levelAt(depth)?.attributes ?? {};
  const startAt = (depth: number): number => Number(formatAt(depth)['start-value'] ?? 1);
  counters.length = level + 1;
  counters[level] = start ? Number(start) : (counters[level] ?? startAt(level) - 1) + 1;

  const format = formatAt(level);
  if (!format['num-format']) return checkMark(format['bullet-char'], fontOf(levelAt(level)));
  const numbers = Array.from(counters, (count, depth) => {
    const sample = formatAt(depth)['num-format'];
    return sample ? listNumber((counters[depth] = count ?? startAt(depth)), sample) : '';
  });
  const shown = numbers.slice(-Number(format['display-levels'] ?? 1)).filter(Boolean);
  return `${format['num-prefix'] ?? ''}${shown.join('.')}${format['num-suffix'] ?? ''}`.trim();
}
