import { htmlPart, ReadFailure } from '../reading.js';
import type { Reading } from '../reading.js';
import { resolvePath } from './ooxml/relations.js';
import type { OfficePackage } from './package.js';
import { child, decoderOf, descendants, elements } from './xml.js';

/** XHTML may close any element at once; HTML would take all that follows as its content. */
const SELF_CLOSED = /<(?!br\b)([a-z][\w:-]*)((?:\s[^<>]*)?)\/>/gi;

/** The chapters of an e-book in reading order, joined into one page for the HTML reader. */
export async function readEpub(zip: OfficePackage): Promise<Reading> {
  const path = descendants(await zip.optional('META-INF/container.xml'), 'rootfile')[0]?.attributes['full-path'] ?? '';
  const { root, complete } = await zip.parse(path);
  if (!complete) throw new ReadFailure('damaged');
  const pathOf = (from: string, href = ''): string =>
    resolvePath(from, href.replace(/(%[\da-f]{2})+/gi, decodeURIComponent));
  const items = new Map(elements(child(root, 'manifest')).map(({ attributes }) => [attributes.id, attributes]));
  const locked = descendants(await zip.optional('META-INF/encryption.xml'), 'CipherReference');
  const lockedPaths = new Set(locked.map(({ attributes }) => pathOf('', attributes.URI)));

  const chapters: string[] = [];
  for (const { attributes } of elements(child(root, 'spine'), 'itemref')) {
    const item = items.get(attributes.idref);
    if (item?.['media-type']?.startsWith('image/')) continue;
    const chapter = pathOf(path, item?.href);
    if (lockedPaths.has(chapter)) throw new ReadFailure('password');
    const { bytes, progress } = zip.unpack(chapter);
    const xhtml = decoderOf(bytes).decode(bytes);
    chapters.push(
      `<div>${xhtml.slice(Math.max(xhtml.search(/<body\b/i), 0)).replace(SELF_CLOSED, '<$1$2></$1>')}</div>`,
    );
    if (!/<\/html\s*>/i.test(xhtml)) {
      zip.damagedParts.add(chapter);
      chapters.push('<p>[A chapter is damaged here.]</p>');
    }
    await progress(1);
  }
  const detail = [...zip.damagedParts].join(', ');
  return { text: '', notices: detail ? [{ code: 'parts-damaged', detail }] : [], parts: [htmlPart(chapters.join(''))] };
}
