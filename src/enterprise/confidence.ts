import type { Report } from '../common/diagnostic.js';
import type { Configuration, SettingValue } from './configuration.js';

const LEVELS = ['NONE', 'UNTRUSTED', 'UNKNOWN', 'VERY_LOW', 'LOW', 'MODERATE', 'MEDIUM', 'HIGH'] as const;
type Level = (typeof LEVELS)[number];

const REGIONS = {
  europe: ['GWDG', 'HELMHOLTZ', 'HETZNER', 'IONOS', 'MISTRAL'],
  asia: ['ALIBABA_CLOUD', 'DEEP_SEEK'],
  other: [
    ...['ANTHROPIC', 'FIREWORKS', 'GOOGLE', 'GROQ', 'HUGGINGFACE', 'LITE_LLM'],
    ...['OPEN_AI', 'OPEN_ROUTER', 'PERPLEXITY', 'REQUESTY', 'X'],
  ],
};
type Region = keyof typeof REGIONS;

const SCHEMES = {
  TRUST_ALL: { europe: 'MEDIUM', asia: 'MEDIUM', other: 'MEDIUM' },
  TRUST_USA_EUROPE: { europe: 'MEDIUM', asia: 'LOW', other: 'MEDIUM' },
  TRUST_USA: { europe: 'LOW', asia: 'LOW', other: 'MEDIUM' },
  TRUST_EUROPE: { europe: 'MEDIUM', asia: 'LOW', other: 'LOW' },
  TRUST_ASIA: { europe: 'LOW', asia: 'MEDIUM', other: 'LOW' },
  LOCAL_TRUST_ONLY: { europe: 'VERY_LOW', asia: 'VERY_LOW', other: 'VERY_LOW' },
} satisfies Record<string, Record<Region, Level>>;
const SCHEME_NAMES = [...(Object.keys(SCHEMES) as (keyof typeof SCHEMES)[]), 'CUSTOM' as const];

const rank = (level: Level): number => LEVELS.indexOf(level);
const lowest = (...levels: Level[]): Level => LEVELS[Math.min(...levels.map(rank))]!;

export const isKnownService = (service: string): boolean => service === 'SELF_HOSTED' || Boolean(regionOf(service));

/**
 * Gives a function that says why a service is below the organisation's minimum, if it is. What is not understood counts
 * in its strictest sense.
 */
export function confidenceRule(
  given: Configuration['settings'],
  report: Report,
): (service: string) => string | undefined {
  const settings = new ConfidenceSettings(given, report);
  const minimum = settings.minimum();
  if (!minimum) return () => undefined;
  const levelOf = settings.scheme();
  return (service) => {
    const level = levelOf(service);
    return rank(level) < rank(minimum) ? `Its confidence is ${level}, and the minimum is ${minimum}.` : undefined;
  };
}

class ConfidenceSettings {
  constructor(
    private readonly settings: Configuration['settings'],
    private readonly report: Report,
  ) {}

  /** Nothing if all providers are allowed. */
  minimum(): Level | undefined {
    const [isEnforced = false, given] = [
      this.get('EnforceGlobalMinimumConfidence'),
      this.get('GlobalMinimumConfidence'),
    ];
    if (isEnforced === false) return undefined;
    if (isEnforced !== true)
      this.warn('EnforceGlobalMinimumConfidence', 'is neither true nor false. It counts as true');
    if (given === undefined) return this.warn('GlobalMinimumConfidence', 'is not set, so no minimum is enforced');
    const level = this.oneOf(LEVELS, 'GlobalMinimumConfidence', given, 'It counts as HIGH') ?? 'HIGH';
    return level === 'NONE' || level === 'UNKNOWN' ? undefined : level;
  }

  scheme(): (service: string) => Level {
    const given = this.get('ConfidenceScheme') ?? 'TRUST_ALL';
    const name = this.oneOf(SCHEME_NAMES, 'ConfidenceScheme', given, 'Only SELF_HOSTED can be above UNKNOWN');
    if (name && name !== 'CUSTOM') return (service) => levelIn(SCHEMES[name], service);
    const custom = this.customLevels();
    if (name) return (service) => custom.get(service) ?? 'UNKNOWN';
    // It may be a misspelt CUSTOM.
    return (service) => lowest(custom.get(service) ?? 'HIGH', service === 'SELF_HOSTED' ? 'HIGH' : 'UNKNOWN');
  }

  private customLevels(): Map<string, Level> {
    const name = 'CustomConfidenceScheme';
    const table = this.get(name) ?? {};
    if (typeof table !== 'object') this.warn(name, 'is not a table. Every service counts as UNKNOWN');
    const entries = Object.entries(typeof table === 'object' ? table : {}).map(([key, value]): [string, Level] => {
      const service = key.trim().toUpperCase();
      if (!isKnownService(service)) this.warn(`${name}.${key}`, 'is not a known service');
      return [service, this.oneOf(LEVELS, `${name}.${key}`, value, 'It counts as NONE') ?? 'NONE'];
    });
    return new Map(entries);
  }

  private get(name: string): SettingValue | undefined {
    return this.settings[`DataConfidence.${name}`];
  }

  private oneOf<Word>(words: readonly Word[], name: string, value: SettingValue, effect: string): Word | undefined {
    const word = words.find((word) => typeof value === 'string' && word === value.trim().toUpperCase());
    return (
      word ?? this.warn(name, `is ${JSON.stringify(value).slice(0, 60)}, not one of ${words.join(', ')}. ${effect}`)
    );
  }

  private warn(name: string, problem: string): undefined {
    this.report({ level: 'warning', code: 'invalid-confidence', message: `DataConfidence.${name} ${problem}.` });
  }
}

function regionOf(service: string): Region | undefined {
  return (Object.keys(REGIONS) as Region[]).find((region) => REGIONS[region].includes(service));
}

function levelIn(scheme: Record<Region, Level>, service: string): Level {
  if (service === 'SELF_HOSTED') return 'HIGH';
  const region = regionOf(service);
  // A service that is newer than this list could be anywhere.
  return region ? scheme[region] : lowest(...Object.values(scheme));
}
