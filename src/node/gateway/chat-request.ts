import type { ChatContentPart, ChatMessage } from '../../common/chat-message.js';
import { megabytes } from '../../common/limits.js';
import { readBody } from '../../common/read-body.js';
import { Refusal } from './refusal.js';

export interface BrowserChat {
  /** The ID of a configured provider. */
  readonly model: string;
  readonly messages: readonly ChatMessage[];
}

const ROLES: readonly unknown[] = ['system', 'user', 'assistant'];

const invalid = (message: string): Refusal => new Refusal(400, 'invalid-request', message);

/** Takes the provider and the messages from a request. Everything else is for the configuration to decide. */
export async function readChatRequest(request: Request, maxBytes: number, signal: AbortSignal): Promise<BrowserChat> {
  // No form on another site can send this type.
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('Content-Type') ?? '')) {
    throw new Refusal(415, 'invalid-request', 'The request must be application/json.');
  }
  const checkSize = (size: number): void => {
    if (size > maxBytes)
      throw new Refusal(413, 'too-large', `The request is larger than the limit of ${megabytes(maxBytes)}.`);
  };
  checkSize(Number(request.headers.get('Content-Length')));
  const bytes = await readBody(request.body?.pipeThrough(new TransformStream(), { signal }) ?? null, checkSize);
  let body;
  try {
    body = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw invalid('The request is not valid JSON.');
  }
  if (typeof body?.model !== 'string') throw invalid('"model" must be the ID of a provider.');
  if (!Array.isArray(body.messages) || body.messages.length === 0) throw invalid('"messages" must list a message.');
  return { model: body.model, messages: body.messages.map(readMessage) };
}

function readMessage(message: Partial<ChatMessage> | null, index: number): ChatMessage {
  const { role, content } = message ?? {};
  if (!role || !ROLES.includes(role)) throw invalid(`messages[${index}] needs the role system, user or assistant.`);
  if (typeof content === 'string') return { role, content };
  if (!Array.isArray(content)) throw invalid(`messages[${index}] has no content.`);
  const parts = content.map((part): ChatContentPart => {
    if (part?.type === 'text' && typeof part.text === 'string') return { type: 'text', text: part.text };
    // Any other URL would have the provider fetch an address of the user's choice, from inside the network.
    const url = part?.type === 'image_url' && part.image_url?.url;
    if (typeof url === 'string' && url.startsWith('data:image/')) return { type: 'image_url', image_url: { url } };
    throw invalid(`messages[${index}] may hold only text, and images as data: URLs.`);
  });
  return { role, content: parts };
}
