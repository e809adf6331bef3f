import { ChatError } from '../../llm/chat-error.js';
import { findContext } from '../../ui/form-context.js';
import { languageOf, translate } from '../../ui/localize.js';
import type { AnswerHost } from './answer-host.js';

/** Retries, follow-up questions and pages to clean do not pass the form's own check of the mandatory terms. */
export async function requireAcceptedTerms(answer: AnswerHost, form: Element | null | undefined): Promise<void> {
  const context = await findContext(form?.isConnected ? form : answer);
  if (context?.obstacles?.includes('terms')) {
    throw new ChatError('failed', { detail: translate('terms.open', languageOf(answer)) });
  }
}
