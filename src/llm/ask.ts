import { ChatError } from './chat-error.js';
import { finishError } from './finish-reason.js';
import { openChat, type ChatRequest } from './open-chat.js';
import { ReasoningFilter } from './reasoning.js';
import type { Source } from './sources.js';

/** Resolves to a complete answer. `onChange` gets the answer so far each time that its text or its sources change. */
export async function ask(
  request: ChatRequest,
  onChange?: (text: string, sources: readonly Source[]) => void,
): Promise<string> {
  const filter = new ReasoningFilter(promptText(request));
  let answer = '';
  let sources: readonly Source[] = [];
  for await (const delta of await openChat(request)) {
    request.signal?.throwIfAborted();
    const error = delta.finishReason && finishError(delta.finishReason);
    if (error) throw error;
    const text = delta.finishReason ? filter.finish() : filter.add(delta.text, delta.isReasoning);
    if (text === answer && !delta.sources) continue;
    answer = text;
    sources = delta.sources ?? sources;
    if (answer) onChange?.(answer, sources);
  }
  if (!answer) throw new ChatError('empty-answer');
  return answer;
}

function promptText({ messages }: ChatRequest): string {
  return messages
    .flatMap(({ content }) =>
      typeof content === 'string' ? content : content.map((part) => ('text' in part ? part.text : '')),
    )
    .join('\n');
}
