import { randomUUID } from 'node:crypto';
import type { Report } from '../../common/diagnostic.js';
import { ChatError } from '../../llm/chat-error.js';
import type { ChatDelta } from '../../llm/read-reply.js';
import { readChatRequest } from './chat-request.js';
import type { Connection } from './connections.js';
import { startDeadline } from './deadline.js';
import type { GatewayLimits } from './options.js';
import { openProviderChat } from './provider-call.js';
import { refusalOf } from './provider-error.js';
import { Refusal } from './refusal.js';

/** Streams a provider's answer. The events are written anew, so that nothing but the answer reaches the browser. */
export async function answerChat(
  request: Request,
  connections: ReadonlyMap<string, Connection>,
  limits: GatewayLimits,
  report: Report,
): Promise<Response> {
  const late = new ChatError('timed-out', { detail: `The gateway's limit is ${limits.chatSeconds} seconds.` });
  const { signal, end } = startDeadline(request, limits.chatSeconds, late);
  const endsAt = performance.now() + limits.chatSeconds * 1000;
  let connection: Connection | undefined;
  const explain = (error: unknown): unknown =>
    error instanceof ChatError ? refusalOf(error, connection, report) : error;
  try {
    const { model, messages } = await readChatRequest(request, limits.requestBytes, signal);
    connection = connections.get(model.toLowerCase());
    if (!connection) throw new Refusal(404, 'unknown-provider', 'The chosen provider is not on offer.');
    const deltas = await openProviderChat(
      connection,
      { messages },
      { signal, endsAt, maxReplyBytes: limits.replyBytes },
    );
    return new Response(eventStream(deltas, connection.provider.id, explain, end), {
      // The second header keeps nginx from holding the answer back.
      headers: { 'Content-Type': 'text/event-stream; charset=utf-8', 'X-Accel-Buffering': 'no' },
    });
  } catch (error) {
    end();
    throw explain(error);
  }
}

function eventStream(
  deltas: AsyncIterator<ChatDelta, void>,
  model: string,
  explain: (error: unknown) => unknown,
  end: () => void,
): ReadableStream<Uint8Array> {
  const created = Math.floor(Date.now() / 1000);
  const head = { id: `chatcmpl-${randomUUID()}`, object: 'chat.completion.chunk', created, model };
  const event = (data: unknown): Buffer =>
    Buffer.from(`data: ${typeof data === 'string' ? data : JSON.stringify(data)}\n\n`);
  return new ReadableStream({
    async pull(controller) {
      try {
        const { value } = await deltas.next();
        controller.enqueue(event(value ? { ...head, ...chunkOf(value) } : '[DONE]'));
        if (value) return;
      } catch (error) {
        const refusal = explain(error);
        if (refusal instanceof Refusal) controller.enqueue(event(refusal));
      }
      end();
      controller.close();
    },
    cancel: end,
  });
}

function chunkOf({ text, isReasoning, sources, finishReason }: ChatDelta): object {
  // The browser learns that the server keeps the reasoning apart, but not what it is.
  const delta = { content: text, reasoning_content: isReasoning ? '…' : undefined };
  return { choices: [{ index: 0, delta, finish_reason: finishReason ?? null }], search_results: sources };
}
