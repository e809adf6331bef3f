import type { Configuration, ConfiguredProvider } from './configuration.js';
import { normalizeGuid } from './slots.js';

/** Without the setting there is none, even if only one is configured. */
export function chosenTranscriber({ transcriptionProviders, settings }: Configuration): ConfiguredProvider | undefined {
  const wanted = normalizeGuid(String(settings['DataApp.UseTranscriptionProvider'] ?? ''));
  return transcriptionProviders.find(({ id }) => id === wanted);
}

/** The provider and profile that an assistant starts with. The chat's go before the program's. */
export function preselection({ providers, profiles, settings }: Configuration): {
  providerId?: string;
  profileId?: string;
} {
  const sections = settings['DataChat.PreselectOptions'] === true ? ['DataChat', 'DataApp'] : ['DataApp'];
  const wanted = (name: string): string[] =>
    sections.map((section) => String(settings[`${section}.${name}`] ?? '').trim()).filter(Boolean);
  const offered = (among: readonly { id: string }[], wish = ''): string | undefined =>
    among.find(({ id }) => id === normalizeGuid(wish))?.id;
  return {
    providerId: wanted('PreselectedProvider')
      .map((wish) => offered(providers, wish))
      .find(Boolean),
    // A chat profile that does not exist, such as the GUID of zeros, means none.
    profileId: offered(profiles, wanted('PreselectedProfile')[0]),
  };
}
