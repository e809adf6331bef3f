import PostalMime, { decodeWords } from 'postal-mime';
import type { Email } from 'postal-mime';

/** A text file that the sender's program has marked to be shown under the body. */
export interface InlineFile {
  readonly name: string;
  readonly text: string;
  readonly isHtml: boolean;
}

interface Header {
  readonly parsed: { readonly value: string; readonly params: Partial<Record<string, string>> };
}

interface MimeNode {
  readonly contentType: Header;
  readonly contentDisposition: Header;
  getTextContent(): string;
}

/** The part of postal-mime that sorts a mail's parts. Its types leave it out. */
interface Collector {
  isInlineTextNode(node: MimeNode): boolean;
  collectNode(node: MimeNode, alternative: unknown, related: boolean): Promise<void>;
}

/** Left to itself, postal-mime adds inline text files to the body, without their names. */
export async function parseMime(bytes: Uint8Array): Promise<Email & { inlineFiles: InlineFile[] }> {
  const parser = new PostalMime({ forceRfc822Attachments: true });
  const collector = parser as unknown as Collector;
  const collect = collector.collectNode.bind(collector);
  const inlineFiles: InlineFile[] = [];
  collector.collectNode = async (node, alternative, related) => {
    const { value: type, params } = node.contentType.parsed;
    const name = node.contentDisposition.parsed.params.filename || params.name;
    // A version of the body, or a page among its pictures, may have a name too.
    if (!name || alternative || related || !collector.isInlineTextNode(node))
      return collect(node, alternative, related);
    inlineFiles.push({ name: decodeWords(name), text: node.getTextContent(), isHtml: type === 'text/html' });
  };
  return { ...(await parser.parse(bytes)), inlineFiles };
}
