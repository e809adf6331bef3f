import { ChatError } from './chat-error.js';
import { openChat, type ChatRequest } from './open-chat.js';

const [THINK, THOUGHT] = ['<think>', '</think>'];

/** Resolves to a complete answer. `onText` gets the answer so far each time that it grows. */
export async function ask(request: ChatRequest, onText?: (text: string) => void): Promise<string> {
  let received = '';
  let start: number | undefined;
  let answer = '';
  for await (const { text, finishReason } of await openChat(request)) {
    request.signal?.throwIfAborted();
    received += text;
    start ??= answerStart(received);
    if (text && start !== undefined) {
      answer = received.slice(start);
      onText?.(answer);
    }
    if (finishReason === 'length' || finishReason === 'model_length') throw new ChatError('length-limit');
    if (finishReason === 'content_filter') throw new ChatError('filtered');
    if (finishReason === 'error' || finishReason === 'abort') throw new ChatError('interrupted');
  }
  if (!answer) throw new ChatError('empty-answer');
  return answer;
}

/** Self-hosted reasoning models write their thoughts before the answer. Undefined until the answer has begun. */
function answerStart(received: string): number | undefined {
  const text = received.trimStart();
  if (THINK.startsWith(text)) return undefined;
  if (!text.startsWith(THINK)) return /^\s*\n/.exec(received)?.[0].length ?? 0;
  const end = received.indexOf(THOUGHT);
  const rest = end < 0 ? '' : received.slice(end + THOUGHT.length).trimStart();
  return rest ? received.length - rest.length : undefined;
}
