import { child, elements } from './xml.js';
import type { XmlElement } from './xml.js';

/** What a document shows without words. */
export type DrawnThing = 'pictures' | 'drawings';

/** For the model, which gets no notices. */
export const DRAWN_REMARKS: Record<DrawnThing, string> = {
  pictures: '[Pictures were not read. Text in them is missing.]',
  drawings: '[Arrows, lines and other shapes were not read. What they connect or mark is missing.]',
};

const TELLING_SHAPE = /arrow|brace|^(bent|curved)Connector|^math|^noSmoking/i;

/** The same shapes by the numbers that DOC and RTF give them, as [MS-ODRAW] lists them. */
const TELLING_TYPES = [[13, 14], [33, 40], [57, 57], [66, 70], [76, 83], [87, 91], [93, 94], [99, 105]] as const; // prettier-ignore

export const isTellingType = (type: number): boolean => TELLING_TYPES.some(([from, to]) => type >= from && type <= to);

/** Adds what is drawn in Office Open XML or OpenDocument. Plain lines and boxes count as decoration. */
export function findDrawn(parent: XmlElement | undefined, found: Set<DrawnThing>): void {
  // An embedded file has a picture of itself. In OpenDocument, that follows the first element of its frame.
  for (const element of elements(parent).slice(0, parent?.name === 'frame' ? 1 : undefined)) {
    const { name } = element;
    if (/^(del|tracked-changes|Fallback|object|oleObj)$/.test(name)) continue;
    if (name === 'pic' || name === 'imagedata' || name === 'image') found.add('pictures');
    else if (isTelling(element)) found.add('drawings');
    else findDrawn(element, found);
  }
}

function isTelling(element: XmlElement): boolean {
  const { attributes } = element;
  const { type = 'none', prst = '', startarrow = 'none', endarrow = 'none' } = attributes;
  switch (element.name) {
    case 'stCxn':
    case 'endCxn':
    case 'connector':
    case 'contentPart': // Ink.
      return true;
    case 'headEnd':
    case 'tailEnd':
      return type !== 'none';
    case 'stroke':
      return startarrow !== 'none' || endarrow !== 'none';
    case 'graphic-properties':
      // A comment points to its cell with an arrow.
      return !attributes['caption-escape-direction'] && !!(attributes['marker-start'] || attributes['marker-end']);
    case 'prstGeom':
      return TELLING_SHAPE.test(prst);
    case 'enhanced-geometry':
      return TELLING_SHAPE.test(type);
    case 'spPr':
      // A ring around a choice.
      return child(element, 'prstGeom')?.attributes.prst === 'ellipse' && !!child(element, 'noFill');
    default:
      return false;
  }
}
