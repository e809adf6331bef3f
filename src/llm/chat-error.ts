const MESSAGES = {
  'not-authorized': 'The request was refused. A sign-in or an API key is missing or no longer valid.',
  'key-refused': "The provider refused the gateway's API key.",
  'region-refused': 'The provider does not offer this model in this region.',
  'images-refused': 'The model takes no images.',
  'quota-exceeded': 'You have used up your quota.',
  busy: 'The gateway is busy.',
  'rate-limited': 'The provider is getting too many requests, or its quota is used up.',
  unreachable: 'The server could not be reached.',
  'timed-out': 'The answer took too long.',
  interrupted: 'The connection ended before the answer was complete.',
  'length-limit': "The answer was cut off at the model's length limit.",
  filtered: "The provider's content filter ended the answer.",
  'empty-answer': 'The model gave no answer.',
  'not-a-chat-api': 'The server did not reply as a chat completions API does.',
  'no-endpoint': 'Neither a gateway nor an endpoint is set.',
  'no-provider': 'No provider is chosen.',
  failed: 'The request failed.',
} as const;

const TOO_LONG = 'The prompt is too long for the model.';

export type ChatErrorCode = keyof typeof MESSAGES;

export const isChatErrorCode = (code: unknown): code is ChatErrorCode => Object.hasOwn(MESSAGES, String(code));

export interface ChatErrorFacts {
  /** The server's own words. */
  readonly detail?: string;
  readonly status?: number;
  readonly retryAfterSeconds?: number;
  /** With the code `failed`: the prompt is more than the model or the server takes. */
  readonly isTooLong?: boolean;
  /** With the code `rate-limited`: the account needs money, so waiting does not help. */
  readonly isOutOfCredit?: boolean;
}

/** Why there is no answer, or only a part of one. */
export class ChatError extends Error {
  override readonly name = 'ChatError';

  constructor(
    readonly code: ChatErrorCode,
    readonly facts: ChatErrorFacts = {},
  ) {
    const summary = facts.isTooLong ? TOO_LONG : MESSAGES[code];
    super(facts.detail ? `${summary} ${facts.detail}` : summary);
  }
}
