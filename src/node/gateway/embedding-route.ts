import * as z from 'zod/mini';
import { estimateTokens } from '../../common/estimate-tokens.js';
import type { ProviderRoute } from './metered-calls.js';
import { askProvider, STATED_TOKENS } from './provider-reply.js';
import { parseJsonBody, validated } from './request-body.js';

/** Keeps a reply of the largest vectors within about 25 MB. */
const MAX_TEXTS = 256;
const TEXTS = `must be a text or a list of 1 to ${MAX_TEXTS} texts, and none may be empty`;
const TEXT = z.string(TEXTS).check(z.minLength(1, TEXTS));

const REQUEST = z.object(
  {
    model: z.string('must be the ID of a provider'),
    input: z.pipe(
      z.transform((input) => (Array.isArray(input) ? input.slice(0, MAX_TEXTS + 1) : [input])),
      z.array(TEXT).check(z.minLength(1, TEXTS), z.maxLength(MAX_TEXTS, TEXTS)),
    ),
    // OpenAI's own clients ask for base64.
    encoding_format: z.nullish(z.enum(['float', 'base64'], 'must be float or base64')),
  },
  'must be an object with model and input',
);

const VECTOR = z.custom<number[]>((value) => Array.isArray(value) && value.length > 0 && value.every(Number.isFinite));

/** Servers may reply in any order, and some leave out the index. */
const VECTORS = z.pipe(
  z.array(z.object({ index: z.nullish(z.int()), embedding: VECTOR })),
  z.transform((entries) =>
    entries
      .map(({ index, embedding }, position) => ({ index: index ?? position, embedding }))
      .sort((a, b) => a.index - b.index),
  ),
);

export const embeddingRoute: ProviderRoute<z.infer<typeof REQUEST>> = {
  contentType: 'application/json',
  connections: (state) => state.embeddingConnections,
  read: (bytes) => validated(REQUEST, parseJsonBody(bytes)),
  estimatePrompt: ({ input }) => estimateTokens(input.join('\n')),
  async answer({ input, encoding_format }, call) {
    const fitsInput = z.refine<z.infer<typeof VECTORS>>(
      (vectors) =>
        vectors.length === input.length &&
        vectors.every(
          ({ index, embedding }, position) => index === position && embedding.length === vectors[0]!.embedding.length,
        ),
    );
    const schema = z.object({
      data: VECTORS.check(fitsInput),
      usage: z.nullish(z.object({ prompt_tokens: STATED_TOKENS })),
    });
    const body = { model: call.connection.model, input, encoding_format: 'float' };
    const { data, usage } = await askProvider(call, body, schema, 'one vector for each text');
    call.meter.reported = { promptTokens: usage?.prompt_tokens, completionTokens: 0 };
    call.end('ok');
    const tokens = usage?.prompt_tokens ?? call.meter.promptEstimate;
    return Response.json({
      object: 'list',
      model: call.connection.provider.id,
      data: data.map(({ index, embedding }) => ({
        object: 'embedding',
        index,
        embedding:
          encoding_format === 'base64' ? Buffer.from(new Float32Array(embedding).buffer).toString('base64') : embedding,
      })),
      usage: { prompt_tokens: tokens, total_tokens: tokens },
    });
  },
};
