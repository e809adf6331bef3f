import * as z from 'zod/mini';
import type { ProviderRoute } from './metered-calls.js';
import { askProvider, STATED_TOKENS } from './provider-reply.js';
import { parseFormBody, validated } from './request-body.js';

/** Ten tokens for a second of the 16 kHz mono WAV that the form sends. */
const BYTES_PER_TOKEN = 3200;

const LANGUAGE = 'must be a language tag, such as de';
const REQUEST = z.object({
  model: z.string('must be the ID of a provider'),
  file: z.custom<File>((file) => file instanceof Blob && file.size > 0, 'must be a file with sound'),
  language: z.optional(z.string(LANGUAGE).check(z.regex(/^([a-z]{2,3}(-[\w-]{1,30})?)?$/i, LANGUAGE))),
  response_format: z.optional(z.literal('json', 'must be json')),
});

const REPLY = z.object({
  text: z.string(),
  usage: z.nullish(
    z.object({
      input_tokens: STATED_TOKENS,
      output_tokens: STATED_TOKENS,
      prompt_tokens: STATED_TOKENS,
      completion_tokens: STATED_TOKENS,
    }),
  ),
});

export const transcriptionRoute: ProviderRoute<z.infer<typeof REQUEST>> = {
  contentType: 'multipart/form-data',
  connections: (state) => state.transcriptionConnections,
  read: async (bytes, type) => validated(REQUEST, await parseFormBody(bytes, type)),
  estimatePrompt: ({ file }) => Math.ceil(file.size / BYTES_PER_TOKEN),
  async answer({ file, language }, call) {
    const form = new FormData();
    form.set('model', call.connection.model);
    // Providers tell the format by the name's ending. The rest of the name is not their business.
    form.set('file', file, `audio${/\.\w{2,4}$/.exec(file.name)?.[0].toLowerCase() ?? '.wav'}`);
    // They know no regions.
    if (language) form.set('language', language.split('-')[0]!.toLowerCase());
    const { text, usage } = await askProvider(call, form, REPLY, 'a transcription');
    call.meter.addText(text);
    call.meter.reported = {
      promptTokens: usage?.input_tokens ?? usage?.prompt_tokens,
      completionTokens: usage?.output_tokens ?? usage?.completion_tokens,
    };
    call.end('ok');
    return Response.json({ text });
  },
};
