import { escapeInline } from '../../markdown/escape.js';
import { ReadFailure } from '../../reading.js';
import type { Reading } from '../../reading.js';
import { findDrawn } from '../drawn-things.js';
import type { OfficePackage } from '../package.js';
import { commentText, contentsOf, joinSections, slideNotices, slideSections } from '../sections.js';
import type { Slide } from '../sections.js';
import { child, elements, textOf } from '../xml.js';
import type { XmlElement, XmlPart } from '../xml.js';
import { plainText, readGraphics } from './graphics.js';
import { Relations } from './relations.js';
import { readShapes } from './slide-shapes.js';

export async function readPptx(zip: OfficePackage, main: XmlPart, relations: Relations): Promise<Reading> {
  if (!main.complete) throw new ReadFailure('damaged');
  const templatesOf = templateLoader(zip);
  const slides: Slide[] = [];
  // The list gives the order in which the slides are shown; the names of their parts do not.
  for (const { attributes } of elements(child(main.root, 'sldIdLst'))) {
    const path = relations.target(attributes[':id']) ?? '';
    const { root, complete } = await zip.parse(path);
    const own = await Relations.of(zip, path);
    const graphics = await readGraphics(zip, own);
    const templates = await templatesOf(own.paths('slideLayout')[0]);
    const shapes = readShapes(root, { zip, relations: own, graphics, templates });
    findDrawn(root, zip.drawn);
    const hidden = /^(0|false)$/.test(root.attributes.show ?? '');
    slides.push({ ...shapes, hidden, notes: await notesOf(zip, own), damaged: !complete });
  }
  const sections = slideSections(slides);
  zip.notices.push(...slideNotices(sections));
  return zip.finish(joinSections(sections), contentsOf(sections));
}

/** Gives a layout and its master, and parses each only once. */
function templateLoader(zip: OfficePackage): (layout: string | undefined) => Promise<(XmlElement | undefined)[]> {
  const loaded = new Map<string, (XmlElement | undefined)[]>();
  return async function load(path) {
    if (!path) return [];
    if (!loaded.has(path)) {
      loaded.set(path, []);
      const [master] = (await Relations.of(zip, path)).paths('slideMaster');
      loaded.set(path, [await zip.optional(path), ...(await load(master))]);
    }
    return loaded.get(path)!;
  };
}

/** The speaker's notes, then the comments. */
async function notesOf(zip: OfficePackage, slide: Relations): Promise<string> {
  const notes: string[] = [];
  for (const path of slide.paths('notesSlide')) {
    notes.push(readShapes(await zip.optional(path), { zip, relations: await Relations.of(zip, path) }).body);
  }
  for (const path of slide.paths('comments')) {
    for (const comment of elements(await zip.optional(path), 'cm')) {
      const thread = [comment, ...elements(child(comment, 'replyLst'))].map((entry) =>
        plainText(child(entry, 'txBody')),
      );
      notes.push(...[escapeInline(textOf(child(comment, 'text'))), ...thread].map((text) => commentText('', text)));
    }
  }
  return notes.filter(Boolean).join('\n\n');
}
