import type { Attachment } from '../common/attachment.js';
import type { ChatContentPart, ChatMessage } from '../common/chat-message.js';
import type { Profile } from '../common/choices.js';
import { fenced } from '../common/fenced.js';

/** It states the `schema` of a JSON result, since some providers ignore a `response_format`. */
export function systemMessage(systemPrompt: string, profile: Profile | null, schema?: object): ChatMessage {
  const section = (lead: string, text?: string): string => (text?.trim() ? `${lead}\n${text.trim()}` : '');
  const parts = [
    systemPrompt,
    section('What you should know about the user:', profile?.needToKnow),
    section('How the user wants you to act:', profile?.actions),
    section('Reply with nothing but JSON that fits this JSON Schema:', schema && JSON.stringify(schema)),
  ];
  return { role: 'system', content: parts.filter(Boolean).join('\n\n') };
}

/** Plain text unless there is an image, since not every server takes a list of parts. */
export function userMessage(prompt: string, attachments: readonly Attachment[]): ChatMessage {
  const documents = attachments.flatMap((file) =>
    file.kind === 'document' ? `Attached document ${JSON.stringify(file.name)}:\n${fenced(file.text)}` : [],
  );
  const images = attachments.flatMap((file): ChatContentPart[] =>
    file.kind === 'image' ? [{ type: 'image_url', image_url: { url: file.url } }] : [],
  );
  const text = [prompt, ...documents].join('\n\n');
  return { role: 'user', content: images.length > 0 ? [{ type: 'text', text }, ...images] : text };
}
