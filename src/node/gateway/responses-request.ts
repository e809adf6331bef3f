import * as z from 'zod/mini';
import type { ChatMessage } from '../../common/chat-message.js';

export type RequestBody = Readonly<Record<string, unknown>>;
export type ChatBody = RequestBody & { readonly model: string; readonly messages: readonly ChatMessage[] };

/** The tier that stands for each of Perplexity's former models, after its migration guide. */
const SONAR_PRESETS = new Map([
  ['sonar', 'fast'],
  ['sonar-pro', 'low'],
  ['sonar-reasoning', 'low'],
  ['sonar-reasoning-pro', 'low'],
  ['sonar-deep-research', 'medium'],
]);
const SEARCH_FILTER = /^(search_(domain|recency|after_date|before_date)|last_updated_(after|before))_filter$/;

const MEMBERS = z.catch(z.record(z.string(), z.unknown()), {});

/** A chat completions request as OpenAI's Responses API takes it. What has no other name there goes as it is. */
export function responsesRequest({ response_format, verbosity, ...chat }: ChatBody): RequestBody {
  const { json_schema, ...kind } = MEMBERS.parse(response_format);
  // Here a schema is strict unless it says otherwise, and in chat completions it is not.
  const format = json_schema ? { ...kind, strict: false, ...MEMBERS.parse(json_schema) } : response_format;
  const text =
    format || verbosity ? { verbosity, ...MEMBERS.parse(chat.text), ...(format ? { format } : {}) } : chat.text;
  return { ...commonRequest(chat as ChatBody), text };
}

/** The same for Perplexity's Agent API, which keeps `response_format`, and searches only if it is told to. */
export function perplexityRequest({ web_search_options, num_search_results, ...chat }: ChatBody): RequestBody {
  const entries = Object.entries(commonRequest(chat as ChatBody));
  const filters = entries.filter(([name]) => SEARCH_FILTER.test(name));
  const search = {
    ...MEMBERS.parse(web_search_options),
    type: 'web_search',
    max_results: num_search_results,
    filters: filters.length > 0 ? Object.fromEntries(filters) : undefined,
  };
  const preset = SONAR_PRESETS.get(chat.model);
  return {
    preset,
    tools: [search],
    ...Object.fromEntries(entries.filter((entry) => !filters.includes(entry))),
    // A preset alone may choose the model of another company, which the policy may forbid.
    model: preset ? 'perplexity/sonar' : chat.model,
  };
}

function commonRequest({
  messages,
  max_tokens,
  max_completion_tokens,
  reasoning_effort,
  ...rest
}: ChatBody): RequestBody {
  return {
    max_output_tokens: max_completion_tokens ?? max_tokens,
    ...rest,
    reasoning: reasoning_effort ? { effort: reasoning_effort, ...MEMBERS.parse(rest.reasoning) } : rest.reasoning,
    input: messages.map(inputOf),
    stream_options: undefined,
    // This API keeps each prompt and answer unless it is told not to.
    store: false,
  };
}

function inputOf({ role, content }: ChatMessage): object {
  if (typeof content === 'string') return { type: 'message', role, content };
  const parts = content.map((part) =>
    part.type === 'text'
      ? { type: role === 'assistant' ? 'output_text' : 'input_text', text: part.text }
      : { type: 'input_image', image_url: part.image_url.url },
  );
  return { type: 'message', role, content: parts };
}
