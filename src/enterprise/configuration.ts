import type { Profile, Provider } from '../common/choices.js';
import { DiagnosticError } from '../common/diagnostic.js';

export type SettingValue =
  boolean | number | string | readonly SettingValue[] | { readonly [key: string]: SettingValue };

/** A provider from a configuration plugin, without its key. */
export interface ConfiguredProvider extends Provider {
  /** The model's ID. */
  readonly model: string;
  readonly modelName: string;
  /** `UsedLLMProvider`, such as `SELF_HOSTED` or `OPEN_AI`. */
  readonly service: string;
  /** The server of a self-hosted provider. A gateway does not tell it. */
  readonly hostname?: string;
}

/** All of a configuration that a page may see. */
export interface Configuration {
  readonly providers: readonly ConfiguredProvider[];
  readonly embeddingProviders: readonly ConfiguredProvider[];
  readonly transcriptionProviders: readonly ConfiguredProvider[];
  readonly profiles: readonly Profile[];
  readonly settings: Readonly<Record<string, SettingValue>>;
}

/** An entry of `MANDATORY_INFOS`, which a user accepts before the first prompt. */
export interface Terms {
  readonly id: string;
  readonly title: string;
  readonly version: string;
  readonly markdown: string;
  readonly acceptText: string;
  readonly rejectText: string;
  /** Covers the version, title and text. */
  readonly hash: string;
}

/** What keeps a form from sending prompts. */
export interface Policy {
  readonly terms: readonly Terms[];
  /** A configuration has never loaded, so its restrictions are not known. */
  readonly isIncomplete: boolean;
  /** There are providers, and each is prohibited or below the minimum confidence. */
  readonly forbidsAllProviders: boolean;
}

/** What only the gateway needs to know of a provider. */
export interface ProviderAccess {
  /** Still encrypted. */
  readonly apiKey?: string;
  readonly usersBringKeys: boolean;
  readonly inferenceProvider?: string;
  readonly parameters: Readonly<Record<string, unknown>>;
}

/** Keys stand apart from `configuration`, so that handing that on can never leak one. */
export interface PrivateConfiguration {
  readonly configuration: Configuration;
  /** By the entry itself and not its ID, so that one configuration's key never goes to another's server. */
  readonly access: ReadonlyMap<ConfiguredProvider, ProviderAccess>;
}

export interface ConfigPlugin extends PrivateConfiguration {
  readonly priority: number;
  readonly terms: readonly Terms[];
}

export const APPROVALS = 'DataAssistantPluginAudit.EnterpriseApprovedPlugins';
export const PROHIBITED = 'DataApp.ProhibitedProviders';

export type ProviderList = 'providers' | 'embeddingProviders' | 'transcriptionProviders';

/** Changes all three lists of providers. */
export function withProviders(
  configuration: Configuration,
  change: (providers: readonly ConfiguredProvider[], list: ProviderList) => readonly ConfiguredProvider[],
): Configuration {
  return {
    ...configuration,
    providers: change(configuration.providers, 'providers'),
    embeddingProviders: change(configuration.embeddingProviders, 'embeddingProviders'),
    transcriptionProviders: change(configuration.transcriptionProviders, 'transcriptionProviders'),
  };
}

export function isApproved({ settings }: Configuration, hash: string): boolean {
  const approvals = settings[APPROVALS];
  return Array.isArray(approvals) && approvals.some(({ PluginHash }) => PluginHash === hash);
}

export function notApprovedError(hash: string, advice = ''): DiagnosticError {
  const message = `Your organisation has not approved this version of the plugin. Its hash is ${hash}.${advice}`;
  return new DiagnosticError('not-approved', message);
}
