import { SaxesParser } from 'saxes';
import { HTML_ENTITIES } from './html-entities.js';

/**
 * Names are kept without their prefix, which programs choose freely and which also differs between the strict and the
 * usual dialect. Only `id` comes both ways in one element, so the one with a prefix is also kept as `:id`.
 */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Partial<Record<string, string>>;
  readonly children: (XmlElement | string)[];
}

export interface XmlPart {
  readonly root: XmlElement;
  /** False where the XML broke off. The tree then holds what came before. */
  readonly complete: boolean;
}

export interface ParseOptions {
  /** Sees each element as it closes, with its ancestors. True drops it from the tree, so a long sheet stays small. */
  readonly take?: (element: XmlElement, ancestors: readonly XmlElement[]) => boolean;
  readonly progress?: (fraction: number) => Promise<void>;
}

const CHUNK_BYTES = 128 * 1024;
/** Faults that lose no text. */
const HARMLESS = /disallowed character|entity|duplicate attribute|XML declaration|outside of root/;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export async function parseXml(bytes: Uint8Array, { take, progress }: ParseOptions = {}): Promise<XmlPart> {
  const open: XmlElement[] = [{ name: '', attributes: {}, children: [] }];
  const top = open[0]!;
  const parser = new SaxesParser({ position: false, xmlns: false });
  Object.assign(parser.ENTITIES, HTML_ENTITIES);
  let fault: Error | undefined;
  parser.on('error', (error) => {
    if (!HARMLESS.test(error.message)) throw (fault = error);
  });
  parser.on('opentag', (tag) => {
    const attributes: XmlElement['attributes'] = {};
    for (const name in tag.attributes) {
      if (name.endsWith(':id')) attributes[':id'] ??= tag.attributes[name];
      if (!name.startsWith('xmlns')) attributes[localName(name)] ??= tag.attributes[name];
    }
    const element = { name: localName(tag.name), attributes, children: [] };
    open.at(-1)!.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    const element = open.pop()!;
    if (take?.(element, open)) open.at(-1)!.children.pop();
  });
  const addText = (text: string): void => void open.at(-1)!.children.push(text);
  parser.on('text', addText);
  parser.on('cdata', addText);

  const decoder = decoderOf(bytes);
  try {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      parser.write(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
      await progress?.(at / bytes.length);
    }
    parser.close();
  } catch (error) {
    if (error !== fault) throw error;
  }
  return { root: elements(top)[0] ?? top, complete: !fault };
}

export function decoderOf(xml: Uint8Array): TextDecoder {
  if (xml[0] === 0xff || xml[0] === 0xfe) return new TextDecoder(xml[0] === 0xff ? 'utf-16le' : 'utf-16be');
  const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(String.fromCharCode(...xml.subarray(0, 200)));
  try {
    return new TextDecoder(declared?.[1]);
  } catch {
    return new TextDecoder();
  }
}

/** The child elements, or those of one name. */
export function elements(parent: XmlElement | undefined, name?: string): XmlElement[] {
  const matches = (node: XmlElement | string): node is XmlElement =>
    typeof node !== 'string' && (!name || node.name === name);
  return parent?.children.filter(matches) ?? [];
}

/** The first element along a path of names. */
export function child(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  let found = parent;
  for (const name of path) {
    found = found?.children.find((node): node is XmlElement => typeof node !== 'string' && node.name === name);
  }
  return found;
}

/** The `val` attribute at the end of a path, in which Microsoft's formats keep most settings. */
export function setting(parent: XmlElement | undefined, ...path: string[]): string | undefined {
  return child(parent, ...path)?.attributes.val;
}

/** The outermost descendants of that name. */
export function descendants(parent: XmlElement | undefined, name: string): XmlElement[] {
  return elements(parent).flatMap((element) => (element.name === name ? element : descendants(element, name)));
}

export function textOf(node: XmlElement | string | undefined): string {
  return typeof node === 'string' ? node : (node?.children.map(textOf).join('') ?? '');
}
