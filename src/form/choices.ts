import type { Profile, Provider } from '../common/choices.js';
import type { Manifest } from '../manifest/manifest.js';
import type { FormNode } from './form-node.js';

export const NO_PROFILE_ID = '00000000-0000-0000-0000-000000000000';

/** What the host offers, and the ids that are chosen. */
export interface Choices {
  readonly providers?: readonly Provider[];
  readonly providerId?: string;
  readonly profiles?: readonly Profile[];
  readonly profileId?: string;
}

/** A form's own choices where it has any, else what the plugin preselects among those on offer, else the inherited ones. */
export function mergeChoices(own: Choices, inherited: Choices = {}, plugin: Choices = {}): Required<Choices> {
  const providers = (own.providers?.length ? own.providers : inherited.providers) ?? [];
  const profiles = (own.profiles?.length ? own.profiles : inherited.profiles) ?? [];
  const pluginProfile = plugin.profileId === NO_PROFILE_ID ? '' : offeredId(profiles, plugin.profileId);
  return {
    providers,
    profiles,
    providerId: own.providerId ?? offeredId(providers, plugin.providerId) ?? inherited.providerId ?? '',
    profileId: own.profileId ?? pluginProfile ?? inherited.profileId ?? '',
  };
}

/** A GUID is the same in any letter case. */
function offeredId(offered: readonly { readonly id: string }[], wanted?: string): string | undefined {
  return wanted ? offered.find(({ id }) => String(id).toLowerCase() === wanted.toLowerCase())?.id : undefined;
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
