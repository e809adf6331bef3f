import type { LitElement } from 'lit';
import type { Fetch } from '../../plugin/open-plugin.js';

export type AnswerStatus = 'empty' | 'streaming' | 'done' | 'stopped' | 'error';

export interface AnswerEnd {
  readonly status: 'done' | 'stopped' | 'error';
  readonly text: string;
  /** The result of a plugin that asks for JSON, once it fits the schema. */
  readonly data?: unknown;
  readonly error?: { readonly code: string; readonly message: string };
}

export interface FollowUpEnd extends AnswerEnd {
  readonly question: string;
}

/** What the parts that load on demand know of their `<assistant-answer>`. */
export interface AnswerHost extends LitElement {
  readonly for: string;
  readonly endpoint: string;
  readonly model: string;
  readonly fetch: Fetch | undefined;
}
