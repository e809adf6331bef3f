export const event = (data) => `data: ${typeof data === 'string' ? data : JSON.stringify(data)}\n\n`;

/** An event in the form of `CreateChatCompletionStreamResponse` in OpenAI's API description. */
export const chunk = (content, finish_reason = null) =>
  event({
    id: 'chatcmpl-1',
    object: 'chat.completion.chunk',
    created: 1,
    model: 'small',
    choices: [{ index: 0, delta: content ? { content } : {}, logprobs: null, finish_reason }],
  });

export const ending = (reason = 'stop') => chunk('', reason) + event('[DONE]');

export const answerEvents = (...pieces) => pieces.map((piece) => chunk(piece)).join('') + ending();
