import { ChatError } from './chat-error.js';
import { finishError } from './finish-reason.js';
import { openChat, type ChatRequest } from './open-chat.js';
import { ReasoningFilter } from './reasoning.js';
import type { Source } from './sources.js';

const REFUSED_FORMAT = /response.?format|schema|grammar|structured.output/i;

interface AskRequest extends ChatRequest {
  /** The JSON Schema that the answer is to fit. */
  readonly schema?: object;
}

/** Resolves to a complete answer. `onChange` gets the answer so far each time that its text or its sources change. */
export async function ask(
  request: AskRequest,
  onChange?: (text: string, sources: readonly Source[]) => void,
): Promise<string> {
  const filter = new ReasoningFilter(promptText(request));
  let answer = '';
  let sources: readonly Source[] = [];
  for await (const delta of await open(request)) {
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

/** Some providers refuse a `response_format`, or this schema in it. They still read the schema in the system message. */
async function open({ schema, ...request }: AskRequest): ReturnType<typeof openChat> {
  if (!schema) return openChat(request);
  const response_format = { type: 'json_schema', json_schema: { name: 'result', schema } };
  try {
    return await openChat({ ...request, parameters: { ...request.parameters, response_format } });
  } catch (error) {
    const isRefused = error instanceof ChatError && error.code === 'failed' && REFUSED_FORMAT.test(error.message);
    if (isRefused) return openChat(request);
    throw error;
  }
}

function promptText({ messages }: ChatRequest): string {
  return messages
    .flatMap(({ content }) =>
      typeof content === 'string' ? content : content.map((part) => ('text' in part ? part.text : '')),
    )
    .join('\n');
}
