/** A language model that the host offers. */
export interface Provider {
  readonly id: string;
  readonly name: string;
  readonly model?: string;
}

/** A provider's name, with its model if another has the same name. */
export function providerLabel({ id, name, model }: Provider, all: readonly Provider[]): string {
  const needsModel = model && all.some((other) => other.name === name && other.id !== id);
  return needsModel ? `${name} (${model})` : name || id;
}

/** What a model should know about its user, and how it should act for them. */
export interface Profile {
  readonly id: string;
  readonly name: string;
  readonly needToKnow: string;
  readonly actions: string;
}
