import type { Attachment } from '../../common/attachment.js';

const contentOf = (attachment: Attachment): string => (attachment.kind === 'image' ? attachment.url : attachment.text);

/**
 * The name under which a file joins the others. Every pasted screenshot is called `image.png`, so a different file of
 * the same name gets a number. The same file again takes its own place.
 */
export function freeName(added: Attachment, others: readonly Attachment[]): string {
  for (let number = 1; ; number += 1) {
    const name = number === 1 ? added.name : added.name.replace(/(\.\w+)?$/, ` (${number})$1`);
    const holder = others.find((other) => other.name === name);
    if (!holder || contentOf(holder) === contentOf(added)) return name;
  }
}
