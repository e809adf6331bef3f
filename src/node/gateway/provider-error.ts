import type { Report } from '../../common/diagnostic.js';
import { ChatError } from '../../llm/chat-error.js';
import type { Connection } from './connections.js';
import { Refusal } from './refusal.js';

const ABOUT_KEY = /key\b|token\b|credential|authenticat|unauthori[sz]ed|^forbidden\.?$/i;

/** The refusal quotes the provider, and is for the user alone. What is reported quotes nothing, so it holds no prompt. */
export function refusalOf(error: ChatError, connection: Connection | undefined, report: Report): Refusal {
  const { status = 0, retryAfterSeconds } = error.facts;
  // A firewall and a model that is not booked give 403 as well.
  const mayBeKey = status === 403 && error.code === 'failed' && ABOUT_KEY.test(error.facts.detail ?? '');
  const isKeyRefused = error.code === 'not-authorized' || mayBeKey;
  const told = isKeyRefused ? new ChatError('key-refused') : error;
  const message = connection?.apiKey ? withoutKey(told.message, connection.apiKey) : told.message;
  if (connection) {
    const reason =
      (error.cause as { cause?: { code?: string } } | undefined)?.cause?.code ?? (status && `HTTP ${status}`);
    const summary = new ChatError(told.code, { ...told.facts, detail: undefined }).message;
    report({
      level: 'warning',
      code: told.code,
      message: `"${connection.provider.name}": ${summary}${reason ? ` (${reason})` : ''}`,
    });
  }
  const passedOn = [400, 413, 422, 429].includes(status) ? status : told.code === 'timed-out' ? 504 : 502;
  return new Refusal(passedOn, told.code, message, retryAfterSeconds ? { 'Retry-After': `${retryAfterSeconds}` } : {});
}

/** Providers quote a key whole, shortened or partly starred, so any word that shares a piece with it goes. */
function withoutKey(message: string, key: string): string {
  const pieces = Array.from({ length: key.length - 7 }, (_, start) => key.slice(start, start + 8));
  const quotesKey = (word: string): boolean =>
    word.includes('***') || word.replace(/^\W+|\W+$/g, '') === key || pieces.some((piece) => word.includes(piece));
  return message.replace(/\S+/g, (word) => (quotesKey(word) ? '[key]' : word));
}
