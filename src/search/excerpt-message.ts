import type { ChatMessage } from '../common/chat-message.js';
import type { DocumentSearch, Excerpt } from '../common/document-search.js';
import { fenced } from '../common/fenced.js';

/** Adds the excerpts to the text of the last message. */
export function withExcerpts(messages: readonly ChatMessage[], searches: readonly DocumentSearch[]): ChatMessage[] {
  return [...messages.slice(0, -1), mapText(messages.at(-1)!, (text) => text + textOf(searches))];
}

/** Takes them out again, to make room for those of a follow-up question. */
export function withoutExcerpts(messages: readonly ChatMessage[], searches: readonly DocumentSearch[]): ChatMessage[] {
  const added = textOf(searches);
  return messages.map((message) => mapText(message, (text) => text.replace(added, '')));
}

export function excerptBlock({ name, page, section, text }: Excerpt): string {
  const source = [JSON.stringify(name), section && `section ${JSON.stringify(section)}`, page && `page ${page}`];
  return `\n\nExcerpt from ${source.filter(Boolean).join(', ')}:\n${fenced(text)}`;
}

function textOf(searches: readonly DocumentSearch[]): string {
  return searches
    .map(({ documents, excerpts, hasMatch }) => {
      const lead = [
        `These attached documents are too long to send whole: ${documents.map(({ name }) => JSON.stringify(name)).join(', ')}.`,
        hasMatch
          ? 'Only the excerpts that a search found for the question follow.'
          : 'A search found nothing for the question, so only excerpts from their start follow.',
        'What the excerpts do not say may still be in the documents.',
      ];
      return `\n\n${lead.join(' ')}${excerpts.map(excerptBlock).join('')}`;
    })
    .join('');
}

function mapText({ role, content }: ChatMessage, change: (text: string) => string): ChatMessage {
  if (typeof content === 'string') return { role, content: change(content) };
  return { role, content: content.map((part) => (part.type === 'text' ? { ...part, text: change(part.text) } : part)) };
}
