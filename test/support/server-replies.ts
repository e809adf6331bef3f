// What chat servers send, and what a user must get from it: `[name, reply, { text, code, detail, isTooLong, sources }]`.
// The shapes come from each maker's source or API description, or else from replies that their users have published.
import { answerEvents, chunk, ending, event } from './chat-events.js';
import { fails, startEvents, streams } from './chat-server.js';

const DONE = event('[DONE]');
const delta = (given, more = {}) => event({ choices: [{ index: 0, delta: given, finish_reason: null }], ...more });
const after = (events) => streams(chunk('So far') + events);
const finishes = (reason) => after(ending(reason));
const refuses = (error, status = 400) => fails(status, { error });
const relays = (code, raw) => refuses({ code, message: 'Provider returned error', metadata: { raw } }, code);

const REGION = { code: 'unsupported_country_region_territory', message: 'Country, region, or territory not supported' };
const EXTRA = [{ type: 'extra_forbidden', loc: ['body', 'seed'], msg: 'Extra inputs are not permitted', input: 1 }];

const whole = { text: 'So far' };
const cut = (code, detail?) => ({ text: 'So far', code, detail });
const tooLong = { code: 'failed', isTooLong: true, detail: /./ };
const [REPORT, BLOG] = [
  { url: 'https://example.org/report', title: 'Report' },
  { url: 'https://example.org/blog', title: 'Blog' },
];
const cites = (...sources) =>
  delta({ annotations: sources.map((url_citation) => ({ type: 'url_citation', url_citation })) });

// prettier-ignore
export const SERVER_REPLIES = [
  ['vLLM: stop, then usage', after(chunk('', 'stop') + event({ choices: [], usage: {} }) + DONE), whole],
  ['vLLM: length', finishes('length'), cut('length-limit')],
  ['vLLM: abort', finishes('abort'), cut('interrupted', /^abort$/)],
  ['vLLM: repetition', finishes('repetition'), cut('interrupted', /^repetition$/)],
  ['vLLM: an error, then [DONE]', after(event({ error: { message: 'Engine died', type: 'InternalServerError', code: 500 } }) + DONE), cut('failed', /^Engine died$/)],
  ['vLLM: an error without its wrapper', after(event({ object: 'error', message: 'Engine died', code: 500 }) + DONE), cut('failed', /^Engine died$/)],
  ['vLLM: reasoning apart', streams(delta({ reasoning: 'Hm.' }) + answerEvents('So far')), whole],
  ['vLLM: no reasoning parser', streams(answerEvents('Hm.\n', '</think>', '\n\n', 'So far')), whole],
  ['vLLM: too long', refuses({ message: "This model's maximum context length is 4096 tokens. However, you requested 5000 tokens.", code: 400 }), tooLong],
  ['vLLM: too long for the engine', fails(400, { object: 'error', message: 'The decoder prompt (length 5000) is longer than the maximum model length of 4096.' }), tooLong],

  ['Ollama: stop', finishes('stop'), whole],
  ['Ollama: a runner that fails leaves an empty chunk', after(delta({ content: '' })), cut('interrupted')],
  ['Ollama: an error as plain JSON', after('{"error":{"message":"runner stopped","type":"api_error"}}\n'), cut('failed', /^runner stopped$/)],
  ['Ollama: no such model', refuses({ message: 'model "big" not found' }, 404), { code: 'failed', detail: /not found/ }],
  ['Ollama: too long', refuses({ message: 'the prompt is longer than the context length currently available to the model' }), tooLong],
  ['Ollama: too long an input', refuses({ message: 'the input length exceeds the context length' }), tooLong],

  ['llama.cpp: an error field', after('error: {"code":500,"message":"Context size has been exceeded."}\n\n' + DONE), cut('failed', /^Context size/)],
  ['llama.cpp: an error as data', after(event({ error: { code: 500, message: 'Compute error.', type: 'server_error' } })), cut('failed', /^Compute/)],
  ['llama.cpp: still loading', refuses({ code: 503, message: 'Loading model', type: 'unavailable_error' }, 503), { code: 'failed', detail: /^Loading/ }],
  ['llama.cpp: too long', refuses({ code: 400, message: 'Try increasing it', type: 'exceed_context_size_error' }), tooLong],
  ['llama.cpp: too long, in the stream', streams('error: {"code":400,"message":"the request exceeds the available context size"}\n\n' + DONE), tooLong],

  ['Mistral: text in the last chunk', streams(chunk('So') + chunk(' far', 'stop') + DONE), whole],
  ['Mistral: model_length, with text', streams(chunk('So') + chunk(' far', 'model_length') + DONE), cut('length-limit')],
  ['Mistral: error', finishes('error'), cut('interrupted', /^error$/)],
  ['Mistral: tool_calls', finishes('tool_calls'), cut('interrupted', /^tool_calls$/)],
  ['Mistral: thinking parts', streams(delta({ content: [{ type: 'thinking', thinking: [{ type: 'text', text: 'Hm' }] }] }) + answerEvents('So far')), whole],
  ['Mistral: thinking tags', streams(answerEvents('[THINK]', 'Hm', '[/THINK]', 'So far')), whole],
  ['Mistral: a rate limit', after(event({ object: 'error', message: 'Service tier capacity exceeded for this model.', code: '3505' })), cut('rate-limited', /capacity/)],
  ['Mistral: too long', fails(400, { object: 'error', message: 'Prompt contains 40000 tokens, too large for model with 32768 maximum context length' }), tooLong],

  ['DeepSeek: keep-alive and reasoning', streams(': keep-alive\n\n' + delta({ content: null, reasoning_content: 'Hm' }) + answerEvents('So far')), whole],
  ['DeepSeek: an answer with the tag, after reasoning apart', streams(delta({ reasoning_content: 'Hm' }) + answerEvents('A.\n</think>\nB')), { text: 'A.\n</think>\nB' }],
  ['DeepSeek: all tokens spent on reasoning', streams(delta({ reasoning_content: 'Hm' }) + ending('length')), { code: 'length-limit' }],
  ['DeepSeek: out of resources', finishes('insufficient_system_resource'), cut('interrupted', /^insufficient_system_resource$/)],
  ['DeepSeek: content_filter', finishes('content_filter'), cut('filtered')],
  ['DeepSeek: a filtered prompt', refuses({ message: 'Content Exists Risk' }), { code: 'filtered', detail: /Risk/ }],
  ['DeepSeek: no balance', refuses({ message: 'Insufficient Balance' }, 402), { code: 'failed', detail: /Balance/ }],
  ['DeepSeek: too long', refuses({ message: "This model's maximum context length is 65536 tokens." }), tooLong],

  ['Gemini: STOP', finishes('STOP'), whole],
  ['Gemini: MAX_TOKENS', finishes('MAX_TOKENS'), cut('length-limit')],
  ['Gemini: a filter with its reason', finishes('content_filter: RECITATION'), cut('filtered', /^RECITATION$/)],
  ['Gemini: a filter, and no delta', after(event({ choices: [{ index: 0, finish_reason: 'content_filter: PROHIBITED_CONTENT' }] }) + DONE), cut('filtered', /^PROHIBITED/)],
  ['Gemini: SAFETY', finishes('SAFETY'), cut('filtered', /^SAFETY$/)],
  ['Gemini: OTHER', finishes('OTHER'), cut('interrupted', /^OTHER$/)],
  ['Gemini: a list with an error, over several lines', after(JSON.stringify([{ error: { code: 429, message: 'Quota', status: 'RESOURCE_EXHAUSTED' } }], null, 2)), cut('rate-limited', /^Quota$/)],
  ['Gemini: thoughts', streams(answerEvents('<thought>Hm', '</thought>So far')), whole],
  ['Gemini: too long', fails(400, [{ error: { code: 400, message: 'The input token count (1200000) exceeds the maximum number of tokens allowed (1048576).' } }]), tooLong],

  ['Anthropic: a ping, and end_turn', after(`event: ping\n${event({ type: 'ping' })}${ending('end_turn')}`), whole],
  ['Anthropic: refusal', finishes('refusal'), cut('filtered', /^refusal$/)],
  ['Anthropic: a full context', finishes('model_context_window_exceeded'), cut('length-limit')],
  ['Anthropic: pause_turn', finishes('pause_turn'), cut('interrupted', /^pause_turn$/)],
  ['Anthropic: overloaded', after(`event: error\n${event({ type: 'error', error: { type: 'overloaded_error', message: 'Overloaded' } })}`), cut('failed', /^Overloaded$/)],
  ['Anthropic: a rate limit', after(`event: error\n${event({ type: 'error', error: { type: 'rate_limit_error', message: 'Wait' } })}`), cut('rate-limited', /^Wait$/)],
  ['Anthropic: too long', refuses({ type: 'invalid_request_error', message: 'prompt is too long: 210000 tokens > 200000 maximum' }), tooLong],

  ['OpenAI: too long', refuses({ message: 'Please adjust your input.', code: 'context_length_exceeded' }), tooLong],
  ['OpenAI: sources', after(cites(REPORT, BLOG) + cites(REPORT) + ending()), { ...whole, sources: [REPORT, BLOG] }],
  ['Perplexity: sources in each chunk', streams(delta({ content: 'So' }, { search_results: [REPORT] }) + delta({ content: ' far' }, { search_results: [REPORT, BLOG], citations: [REPORT.url] }) + ending()), { ...whole, sources: [REPORT, BLOG] }],
  ['Perplexity: bare addresses', after(delta({}, { citations: [BLOG.url] }) + ending('length')), { ...cut('length-limit'), sources: [{ url: BLOG.url, title: '' }] }],
  ['Perplexity: too long', refuses({ message: 'Messages have 9000 tokens, which exceeds the max limit of 8192 tokens.' }), tooLong],

  ['OpenAI: a region', refuses(REGION, 403), { code: 'region-refused', detail: /^Country/ }],
  ['Gemini: a region', fails(400, [{ error: { code: 400, message: 'User location is not supported for the API use.', status: 'FAILED_PRECONDITION' } }]), { code: 'region-refused', detail: /^User/ }],
  ['Azure: a firewall', refuses({ code: '403', message: 'Access denied due to Virtual Network/Firewall rules.' }, 403), { code: 'failed', detail: /Firewall/ }],
  ['OpenRouter: moderation', refuses({ code: 403, message: 'big requires moderation on OpenAI. Your input was flagged for "violence"', metadata: { reasons: ['violence'], flagged_input: 'Hit' } }, 403), { code: 'filtered', detail: /"violence"$/ }],
  ["OpenRouter: another's region", relays(403, { __kind: 'OK', data: JSON.stringify({ error: REGION }) }), { code: 'region-refused', detail: /^Provider returned error – Country/ }],
  ["OpenRouter: another's length", relays(400, JSON.stringify({ type: 'error', error: { message: 'prompt is too long: 210000 tokens' } })), tooLong],
  ["OpenRouter: another's bare text", relays(502, 'No capacity'), { code: 'failed', detail: /^Provider returned error – No capacity$/ }],
  ["OpenRouter: another's page", relays(502, '<!DOCTYPE html><title>Down</title>'), { code: 'failed', detail: /^Provider returned error$/ }],
  ...[{ detail: EXTRA }, { object: 'error', message: { detail: EXTRA } }, { object: 'error', message: JSON.stringify({ detail: EXTRA }) }, { object: 'Error', detail: EXTRA, message: EXTRA }].map((body, index) =>
    [`Mistral: an unknown parameter, form ${index + 1}`, fails(422, body), { code: 'failed', detail: /^body\.seed: Extra inputs are not permitted$/ }]),

  ...Object.entries({
    OpenAI: 'Invalid content type. image_url is only supported by certain models.',
    OpenRouter: 'No endpoints found that support image input',
    DeepSeek: 'Failed to deserialize the JSON body into the target type: messages[0]: unknown variant `image_url`, expected `text`',
    Ollama: 'this model does not support image input',
    'llama.cpp': 'image input is not supported - hint: if this is unexpected, you may need to provide the mmproj',
    vLLM: 'org/small is not a multimodal model',
    'LM Studio': 'Model does not support images. Please use a model that does.',
  }).map(([server, message]) => [`${server}: no images`, refuses({ message }), { code: 'images-refused' }]),
  ['any: one image is at fault', refuses({ message: 'This model does not support images larger than 5 MB' }), { code: 'failed', detail: /5 MB/ }],

  ['Alibaba: a filtered answer', after(event({ error: { code: 'data_inspection_failed', message: 'Inappropriate' } }) + DONE), cut('filtered', /^Inappropriate$/)],
  ['Alibaba: a filtered prompt', fails(400, { code: 'DataInspectionFailed', message: 'Inappropriate' }), { code: 'filtered', detail: /^Inappropriate$/ }],
  ['Alibaba: too long', refuses({ message: 'Range of input length should be [1, 30720]' }), tooLong],
  ['Hugging Face: too long', refuses('`inputs` tokens + `max_new_tokens` must be <= 4096', 422), tooLong],
  ['Hugging Face: too long an input', refuses('`inputs` must have less than 4096 tokens', 422), tooLong],

  ['any: sources after the finish', after(chunk('', 'stop') + cites(BLOG) + DONE), { ...whole, sources: [BLOG] }],
  ['any: sources of the wrong type', after(delta({ annotations: [null, 1] }, { search_results: 'none', citations: [{}] }) + ending()), whole],
  ['any: a filter after the finish', after(chunk('', 'stop') + ending('content_filter')), cut('filtered')],
  ['any: stop on every chunk', streams(chunk('So', 'stop') + chunk(' far', 'stop') + DONE), whole],
  ['any: text after the finish, then a cut', streams(chunk('So', 'stop') + chunk(' far')), cut('interrupted')],
  ['any: [DONE] alone', after(DONE), whole],
  ['any: a reason that is no word', finishes({ type: 'abort' }), cut('interrupted', /abort/)],
  ['any: half an event', after(chunk('more').slice(0, 40)), cut('interrupted')],
  ['any: a lost connection', (response) => startEvents(response).write(chunk('So far'), () => response.socket.end()), cut('interrupted')],
  ['any: a connection that stays open after the finish', (response) => startEvents(response).write(chunk('So far', 'stop')), whole],
  ['any: an error event of bare text', after('event: error\ndata: Upstream gone\n\n' + DONE), cut('failed', /^Upstream gone$/)],
  ['any: an error event with only a message', after(`event: error\n${event({ message: 'Gone' })}${DONE}`), cut('failed', /^Gone$/)],
  ['any: an error of only a message, then [DONE]', after(event({ code: 'RateLimit', message: 'Wait' }) + DONE), cut('rate-limited', /^Wait$/)],
  ['any: an error of only a detail, then [DONE]', after(event({ detail: 'Worker lost' }) + DONE), cut('failed', /^Worker lost$/)],
  ['any: a filter that refuses with 403', refuses({ code: 'content_policy_violation', message: 'No' }, 403), { code: 'filtered', detail: /^No$/ }],
  ['any: an error beside text', streams(event({ choices: [{ delta: { content: 'So far' }, error: { code: '429', message: 'Wait' } }] }) + DONE), cut('rate-limited', /^Wait$/)],
  ['any: a rate limit that speaks of length', refuses({ message: 'Reduce the length of the messages, or wait.' }, 429), { code: 'rate-limited', detail: /wait/ }],
  ['any: a proxy that refuses the size', (response) => response.writeHead(413).end('<html>'), tooLong],
];
