import type { NamedReading } from './named-reading.js';

/** A file that goes along with the prompt: a document's text, or an image as a `data:` URL. */
export type Attachment =
  | { readonly kind: 'document'; readonly name: string; readonly text: string }
  | { readonly kind: 'image'; readonly name: string; readonly url: string };

/** As a field holds it. What is missing or uncertain in the file goes along into drafts and states. */
export type NotedAttachment = Attachment & Partial<Pick<NamedReading, 'notices'>>;
