import * as z from 'zod/mini';
import { estimateTokens } from '../../common/estimate-tokens.js';

const MAX_MESSAGES = 2000;
const MAX_FORMAT_LENGTH = 64_000;
/** Providers charge from a few hundred to a few thousand. */
const IMAGE_TOKENS = 1000;

const PART = z.discriminatedUnion('type', [
  z.object({ type: z.literal('text'), text: z.string() }),
  // Any other URL would have the provider fetch an address of the user's choice, from inside the network.
  z.object({
    type: z.literal('image_url'),
    image_url: z.object({ url: z.custom<string>((url) => typeof url === 'string' && url.startsWith('data:image/')) }),
  }),
]);

const ROLE = 'needs the role system, user or assistant';
const MESSAGE = z.object(
  {
    role: z.enum(['system', 'user', 'assistant'], ROLE),
    content: z.union([z.string(), z.array(PART)], 'may hold only text, and images as data: URLs'),
  },
  ROLE,
);

const JSON_SCHEMA = z.object({
  name: z.optional(z.string()),
  description: z.optional(z.string()),
  schema: z.record(z.string(), z.unknown()),
  strict: z.nullish(z.boolean()),
});
const RESPONSE_FORMAT = z
  .union(
    [
      z.object({ type: z.enum(['text', 'json_object']) }),
      z.object({ type: z.literal('json_schema'), json_schema: JSON_SCHEMA }),
    ],
    'must have the type text, json_object, or json_schema with a schema',
  )
  .check(
    z.refine(
      (format) => JSON.stringify(format).length <= MAX_FORMAT_LENGTH,
      `is longer than the limit of ${MAX_FORMAT_LENGTH} characters`,
    ),
  );

const MESSAGES = `must list from 1 to ${MAX_MESSAGES} messages`;

/** Other members are dropped, since they are for the configuration to decide. */
export const CHAT_REQUEST = z.object(
  {
    model: z.string('must be the ID of a provider'),
    messages: z.pipe(
      z.array(z.unknown(), MESSAGES).check(z.minLength(1, MESSAGES), z.maxLength(MAX_MESSAGES, MESSAGES)),
      z.array(MESSAGE),
    ),
    response_format: z.nullish(RESPONSE_FORMAT),
  },
  'must be an object with model and messages',
);

export type BrowserChat = z.infer<typeof CHAT_REQUEST>;

export function estimatePrompt({ messages, response_format }: BrowserChat): number {
  const parts = messages.flatMap(({ content }) =>
    typeof content === 'string' ? { type: 'text' as const, text: content } : content,
  );
  const texts = parts.flatMap((part) => (part.type === 'text' ? part.text : []));
  const format = response_format ? JSON.stringify(response_format) : '';
  return estimateTokens(texts.join('\n')) + estimateTokens(format) + (parts.length - texts.length) * IMAGE_TOKENS;
}
