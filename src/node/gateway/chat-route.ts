import { randomUUID } from 'node:crypto';
import { finishError } from '../../llm/finish-reason.js';
import type { ChatDelta } from '../../llm/read-reply.js';
import { CHAT_REQUEST, estimatePrompt, type BrowserChat } from './chat-request.js';
import type { Call, ProviderRoute } from './metered-calls.js';
import { openProviderChat } from './provider-call.js';
import { Refusal } from './refusal.js';
import { parseJsonBody, validated } from './request-body.js';

/** Streams a provider's answer. The events are written anew, so that nothing but the answer reaches the browser. */
export const chatRoute: ProviderRoute<BrowserChat> = {
  // No form on another site can send this type.
  contentType: 'application/json',
  connections: (state) => state.connections,
  read: (bytes) => validated(CHAT_REQUEST, parseJsonBody(bytes)),
  estimatePrompt,
  async answer({ messages, response_format }, call) {
    const chat = { messages, responseFormat: response_format ?? undefined };
    return new Response(eventStream(await openProviderChat(call.connection, chat, call.bounds), call), {
      // The second header keeps nginx from holding the answer back.
      headers: { 'Content-Type': 'text/event-stream; charset=utf-8', 'X-Accel-Buffering': 'no' },
    });
  },
};

function eventStream(deltas: AsyncIterator<ChatDelta, void>, call: Call): ReadableStream<Uint8Array> {
  const [id, created, model] = [`chatcmpl-${randomUUID()}`, Math.floor(Date.now() / 1000), call.connection.provider.id];
  // This runs for every token, so what all events share is written only once.
  const head = JSON.stringify({ id, object: 'chat.completion.chunk', created, model }).slice(0, -1);
  const event = (data: string): Buffer => Buffer.from(`data: ${data}\n\n`);
  return new ReadableStream({
    async pull(controller) {
      try {
        const { value } = await deltas.next();
        if (value) {
          call.meter.addText(value.text);
          if (value.usage) call.meter.reported = value.usage;
          controller.enqueue(event(`${head},${JSON.stringify(chunkOf(value)).slice(1)}`));
          if (!value.finishReason) return;
        }
        // The finish reason is the last step. A browser that leaves on it has not stopped the answer.
        call.end(finishError(value?.finishReason ?? 'stop')?.code ?? 'ok');
        controller.enqueue(event('[DONE]'));
      } catch (error) {
        const refusal = call.fail(error);
        if (refusal instanceof Refusal) controller.enqueue(event(JSON.stringify(refusal)));
      }
      controller.close();
    },
    cancel: () => call.end('stopped'),
  });
}

function chunkOf({ text, isReasoning, sources, finishReason }: ChatDelta): object {
  // The browser learns that the server keeps the reasoning apart, but not what it is.
  const delta = { content: text, reasoning_content: isReasoning ? '…' : undefined };
  return { choices: [{ index: 0, delta, finish_reason: finishReason ?? null }], search_results: sources };
}
