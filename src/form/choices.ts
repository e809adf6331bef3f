import type { Profile, Provider } from '../common/choices.js';
import type { FormNode } from './form-node.js';
import type { FormState } from './form-state.js';

/** What the host offers, and the ids that are chosen. */
export interface Choices {
  readonly providers?: readonly Provider[];
  readonly providerId?: string;
  readonly profiles?: readonly Profile[];
  readonly profileId?: string;
}

export function chosenProvider({ providers = [], providerId }: Choices): Provider | null {
  return (providers.length === 1 ? providers[0] : providers.find(({ id }) => id === providerId)) ?? null;
}

export function chosenProfile({ profiles = [], profileId }: Choices): Profile | null {
  return profiles.find(({ id }) => id === profileId) ?? null;
}

/** The components that keep the form from being submitted, in form order. */
export function blockers(state: FormState, offer: Choices): FormNode[] {
  return state.nodes.filter((node) => {
    const { selects } = node.definition;
    if (selects === 'provider') return offer.providers?.length && !chosenProvider(offer);
    if (selects !== 'profile') return !node.isReadable;
    return String(node.props.ValidationMessage).trim() && offer.profiles?.length && !chosenProfile(offer);
  });
}
