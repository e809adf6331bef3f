import type { ChatMessage } from '../common/chat-message.js';
import type { Prompt, Turn } from './turn.js';

/**
 * All that a model is sent for one turn. An earlier question that got no answer is left out: many chat templates insist
 * that the roles alternate, and it may be the one that was too long.
 */
export function turnMessages(prompt: Prompt, earlier: readonly Turn[], question: string | undefined): ChatMessage[] {
  const asked = (content?: string): ChatMessage[] => (content ? [{ role: 'user', content }] : []);
  const history = earlier.flatMap(({ question, reply }): ChatMessage[] =>
    reply.text ? [...asked(question), { role: 'assistant', content: reply.text }] : [],
  );
  return [...prompt.messages, ...history, ...asked(question)];
}
