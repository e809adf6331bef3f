import type { ChatError } from './chat-error.js';
import type { Source } from './sources.js';

/** One step of an answer. */
export interface ChatDelta {
  readonly text: string;
  /** The server has sent reasoning apart from the text. */
  readonly isReasoning?: boolean;
  /** All sources so far, on a step that changes them. */
  readonly sources?: readonly Source[];
  /** On the last step: `stop`, `length`, `content_filter` or another word of the server's. */
  readonly finishReason?: string;
  /** The server's count so far. A later one replaces it. */
  readonly usage?: TokenUsage;
}

export interface TokenUsage {
  readonly promptTokens: number;
  readonly completionTokens: number;
}

/** What one event of a reply says. */
export interface ReplyStep {
  readonly delta: ChatDelta;
  readonly reason?: string;
  readonly error?: ChatError;
}

export type EventReader = (event: unknown, known: readonly Source[]) => ReplyStep;
