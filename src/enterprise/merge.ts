import { APPROVALS, PROHIBITED, type ConfigPlugin, type SettingValue } from './configuration.js';

const ADDING_UP = [APPROVALS, PROHIBITED, 'DataApp.EnabledPreviewFeatures'];

/** `plugins` come in slot order. The higher priority wins a conflict, then the earlier slot. */
export function mergePlugins(plugins: readonly ConfigPlugin[]): Omit<ConfigPlugin, 'priority'> {
  const ranked = [...plugins].sort((a, b) => b.priority - a.priority);
  const all = ranked.map(({ configuration }) => configuration);
  const settings = firstWins(all.flatMap(({ settings }) => Object.entries(settings)));
  for (const key of ADDING_UP.filter((key) => settings.has(key))) {
    const entries = all.flatMap(({ settings }): SettingValue[] => [settings[key] ?? []].flat());
    settings.set(key, [...new Set(entries)]);
  }
  return {
    configuration: {
      providers: distinct(all.flatMap(({ providers }) => providers)),
      embeddingProviders: distinct(all.flatMap(({ embeddingProviders }) => embeddingProviders)),
      transcriptionProviders: distinct(all.flatMap(({ transcriptionProviders }) => transcriptionProviders)),
      profiles: distinct(all.flatMap(({ profiles }) => profiles)),
      settings: Object.fromEntries(settings),
    },
    terms: distinct(ranked.flatMap(({ terms }) => terms)),
    access: new Map(ranked.flatMap(({ access }) => [...access])),
  };
}

function distinct<Entry extends { id: string }>(entries: readonly Entry[]): Entry[] {
  return [...firstWins(entries.map((entry) => [entry.id, entry] as const)).values()];
}

function firstWins<Value>(entries: readonly (readonly [string, Value])[]): Map<string, Value> {
  const winners = new Map<string, Value>();
  for (const [key, value] of entries) if (!winners.has(key)) winners.set(key, value);
  return winners;
}
