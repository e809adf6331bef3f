import type { Choices } from '../../form/choices.js';
import { ChatError } from '../../llm/chat-error.js';
import { blockIn, findContext } from '../../ui/form-context.js';
import { languageOf, translate } from '../../ui/localize.js';
import type { AnswerHost } from './answer-host.js';

/**
 * Retries, follow-up questions and pages to clean do not pass the form's own check of the organisation's policy.
 * Resolves to the providers that the policy allows, if there is one.
 */
export async function checkPolicy(answer: AnswerHost, form: Element | null | undefined): Promise<Choices | undefined> {
  const context = await findContext(form?.isConnected ? form : answer);
  const block = blockIn(context, form as Choices | null | undefined);
  if (!block) return context;
  const detail = translate(block === 'terms' ? 'terms.open' : `policy.${block}`, languageOf(answer));
  throw new ChatError('failed', { detail });
}
