import type { ChatMessage } from '../../common/chat-message.js';
import type { ChatError } from '../../llm/chat-error.js';
import type { Source } from '../../llm/sources.js';
import type { MessageId } from '../../ui/localize.js';
import type { AnswerStatus } from './answer-host.js';

/** One question and its answer. */
export interface Turn {
  /** The first turn has none: it answers the form. */
  readonly question?: string;
  status: AnswerStatus;
  text: string;
  sources: readonly Source[];
  error?: ChatError;
  progress?: MessageId;
}

export const createTurn = (question?: string): Turn => ({ question, status: 'empty', text: '', sources: [] });

/**
 * What follows the form's messages when `turn` is asked. A question that got no answer is left out: many chat
 * templates insist that the roles alternate, and it may be the one that was too long.
 */
export function conversationUpTo(turn: Turn, turns: readonly Turn[]): ChatMessage[] {
  const asked = ({ question }: Turn): ChatMessage[] => (question ? [{ role: 'user', content: question }] : []);
  const answered = turns.slice(0, turns.indexOf(turn)).filter(({ text }) => text);
  return [
    ...answered.flatMap((earlier): ChatMessage[] => [...asked(earlier), { role: 'assistant', content: earlier.text }]),
    ...asked(turn),
  ];
}
