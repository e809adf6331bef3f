import { Blocks } from '../../markdown/blocks.js';
import type { Reading } from '../../reading.js';
import { findDrawn } from '../drawn-things.js';
import { Margins } from '../margins.js';
import type { OfficePackage } from '../package.js';
import { commentText } from '../sections.js';
import { child, elements } from '../xml.js';
import type { XmlElement, XmlPart } from '../xml.js';
import { readGraphics } from './graphics.js';
import { Relations } from './relations.js';
import { WordStyles } from './word-styles.js';
import { WordText } from './word-text.js';

export async function readDocx(zip: OfficePackage, main: XmlPart, relations: Relations): Promise<Reading> {
  const partOf = (type: string): Promise<XmlElement | undefined> => zip.optional(relations.paths(type)[0]);
  const styles = new WordStyles(await partOf('styles'), await partOf('numbering'));
  const writerFor = async (path: string): Promise<WordText> => {
    const own = await Relations.of(zip, path);
    return new WordText({ zip, styles, relations: own, graphics: await readGraphics(zip, own) });
  };

  const notes = new Map<string, string>();
  for (const kind of ['footnote', 'endnote', 'comment']) {
    for (const path of relations.paths(`${kind}s`)) {
      const writer = await writerFor(path);
      for (const note of elements(await zip.optional(path), kind)) {
        const { id, author } = note.attributes;
        const text = writer.markdown(note);
        notes.set(`${kind}Reference ${id}`, kind === 'comment' ? commentText(author, text) : text);
      }
    }
  }

  const margins = new Margins();
  const noteMark = ({ name, attributes }: XmlElement): string =>
    margins.note(notes.get(`${name} ${attributes.id}`) ?? '');
  const writer = new WordText({ zip, styles, relations, graphics: await readGraphics(zip, relations), noteMark });
  const blocks = new Blocks();
  blocks.add(writer.markdown(child(main.root, 'body')));
  findDrawn(main.root, zip.drawn);
  if (!main.complete) zip.cutOff(String(blocks));

  for (const kind of ['header', 'footer'] as const) {
    for (const path of relations.paths(kind)) {
      const margin = await zip.optional(path);
      findDrawn(margin, zip.drawn);
      margins.repeated(kind, (await writerFor(path)).markdown(margin));
    }
  }
  margins.appendTo(blocks);
  return zip.finish(String(blocks));
}
