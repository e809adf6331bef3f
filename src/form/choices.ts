import type { Profile, Provider } from '../common/choices.js';
import type { Manifest } from '../manifest/manifest.js';
import type { FormNode } from './form-node.js';

/** What the host offers, and the ids that are chosen. */
export interface Choices {
  readonly providers?: readonly Provider[];
  readonly providerId?: string;
  readonly profiles?: readonly Profile[];
  readonly profileId?: string;
}

/** A form's own choices where it has any, else the inherited ones. */
export function mergeChoices(own: Choices, inherited: Choices = {}): Required<Choices> {
  return {
    providers: (own.providers?.length ? own.providers : inherited.providers) ?? [],
    profiles: (own.profiles?.length ? own.profiles : inherited.profiles) ?? [],
    providerId: own.providerId ?? inherited.providerId ?? '',
    profileId: own.profileId ?? inherited.profileId ?? '',
  };
}

/** The host's choices as a plugin may use them. */
export function allowedChoices(choices: Choices, { allowProfiles }: Manifest): Choices {
  return allowProfiles ? choices : { ...choices, profiles: [] };
}

export function chosenProvider({ providers = [], providerId }: Choices): Provider | null {
  return (providers.length === 1 ? providers[0] : providers.find(({ id }) => id === providerId)) ?? null;
}

export function chosenProfile({ profiles = [], profileId }: Choices): Profile | null {
  return profiles.find(({ id }) => id === profileId) ?? null;
}

/** Whether a component asks for a provider or a profile, and none is chosen. */
export function lacksChoice({ definition: { selects }, props }: FormNode, choices: Choices): boolean {
  if (selects === 'provider') return Boolean(choices.providers?.length) && !chosenProvider(choices);
  if (selects !== 'profile') return false;
  return Boolean(String(props.ValidationMessage).trim() && choices.profiles?.length) && !chosenProfile(choices);
}
