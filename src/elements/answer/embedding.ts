import type { Embedder } from '../../common/document-search.js';
import { blockIn, findContext, type FormContext } from '../../ui/form-context.js';
import type { AnswerHost } from './answer-host.js';
import type { Form } from './form-link.js';

/** A follow-up question has the form's embedder, under the policy that holds at each request. */
export async function embeddingFor(
  answer: AnswerHost,
  form: Form | undefined,
): Promise<{ embedder?: Embedder; permit(): Promise<boolean> }> {
  const find = (): Promise<FormContext | undefined> => findContext(form?.isConnected ? form : answer);
  // A saved conversation can go on before the configuration is there.
  await (await find())?.loaded();
  return { embedder: form?.embedder ?? (await find())?.embedder, permit: async () => !blockIn(await find(), form) };
}
