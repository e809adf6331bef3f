/** A language model that the host offers. */
export interface Provider {
  readonly id: string;
  readonly name: string;
  readonly model?: string;
}

/** What a model should know about its user, and how it should act for them. */
export interface Profile {
  readonly id: string;
  readonly name: string;
  readonly needToKnow: string;
  readonly actions: string;
}
