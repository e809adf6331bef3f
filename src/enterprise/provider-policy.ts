import type { Report } from '../common/diagnostic.js';
import { confidenceRule, isKnownService } from './confidence.js';
import { PROHIBITED, withProviders, type Configuration, type ConfiguredProvider } from './configuration.js';

/** Takes out the providers that are prohibited or below the minimum confidence, and reports each. */
export function applyProviderPolicy(configuration: Configuration, report: Report): Configuration {
  const prohibited = [configuration.settings[PROHIBITED] ?? []].flat().map((name) => `${name}`.trim().toUpperCase());
  for (const name of prohibited.filter((name) => !isKnownService(name))) {
    const message = `${PROHIBITED} lists ${JSON.stringify(name.slice(0, 60))}, which is not a known UsedLLMProvider.`;
    report({ level: 'warning', code: 'unknown-service', message });
  }
  const shortfallOf = confidenceRule(configuration.settings, report);
  const isAllowed = ({ name, service }: ConfiguredProvider): boolean => {
    const [code, reason] = prohibited.includes(service)
      ? ['prohibited-provider', `${PROHIBITED} lists ${service}.`]
      : ['below-minimum-confidence', shortfallOf(service)];
    if (reason) report({ level: 'info', code, message: `The provider "${name}" is not offered. ${reason}` });
    return !reason;
  };
  return withProviders(configuration, (providers) => providers.filter(isAllowed));
}
