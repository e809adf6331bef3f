import type { Choices } from '../../form/choices.js';
import { ChatError } from '../../llm/chat-error.js';
import { findContext } from '../../ui/form-context.js';
import { languageOf, translate } from '../../ui/localize.js';
import type { AnswerHost } from './answer-host.js';

/** Retries, follow-up questions and pages to clean do not pass the form's own check of the organisation's policy. Resolves to what that offers. */
export async function checkPolicy(answer: AnswerHost, form: Element | null | undefined): Promise<Choices | undefined> {
  const context = await findContext(form?.isConnected ? form : answer);
  // The minimum confidence does not cover the providers that a page gives its form.
  const hasOwnProviders = Boolean((form as Choices | null | undefined)?.providers?.length);
  const obstacle = context?.obstacles?.find((kind) => kind !== 'no-provider' || !hasOwnProviders);
  if (!obstacle) return context;
  const detail = translate(obstacle === 'terms' ? 'terms.open' : `policy.${obstacle}`, languageOf(answer));
  throw new ChatError('failed', { detail });
}
