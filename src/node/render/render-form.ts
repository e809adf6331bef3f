import { DiagnosticError } from '../../common/diagnostic.js';
import { validLocale } from '../../common/valid-locale.js';
import type { Configuration } from '../../enterprise/configuration.js';
import type { Values } from '../../form/form-state.js';
import { readHostData } from '../../form/host-data.js';
import type { PluginSource } from '../../plugin/open-plugin.js';
import { LiveConfiguration } from '../gateway/live-configuration.js';
import { reportToConsole } from '../gateway/options.js';
import type { FormJob } from './protocol.js';
import { renderInThread } from './render-thread.js';

export interface RenderOptions {
  /** The URL from which the page loads the plugin. */
  readonly src: string;
  /** The form's language tag. Without it the HTML is in English, and the form then takes the page's language. */
  readonly lang?: string;
  /** The fields' values by `Name`. They stand in the HTML, as does `hostData`. */
  readonly values?: Readonly<Values>;
  /** JSON data, which the plugin reads as the global `HOST`. */
  readonly hostData?: unknown;
  /** For each `<style>`, under a policy with `style-src 'nonce-…'`. */
  readonly nonce?: string;
  /** Further attributes of the element, such as `{ id: 'minutes', 'draft-key': 'minutes' }`. */
  readonly attributes?: Readonly<Record<string, string | number | boolean>>;
  /** Refuses a plugin that the organisation has not approved, with the code `not-approved`. */
  readonly requireApproval?: boolean;
  /** Where the approvals come from, as for a gateway. Without either, from the device's policy. */
  readonly configs?: string;
  readonly policyDirectories?: readonly string[];
}

const ATTRIBUTE_NAME = /^[a-z][\w:.-]*$/i;

const configurations = new Map<string, LiveConfiguration>();

/** Gives an `<assistant-form>` with declarative shadow DOM. It rejects with a `DiagnosticError`. */
export function renderForm(source: PluginSource, options: RenderOptions): Promise<string> {
  return renderSource(source, options);
}

export async function renderSource(source: FormJob['source'], options: RenderOptions): Promise<string> {
  const { src, values, hostData, nonce } = options ?? {};
  if (!src) throw invalid('src must be the URL from which the page loads the plugin.');
  const { error } = readHostData(hostData);
  if (error) throw error;
  const attributes = attributesOf({ ...options.attributes, src, ...(options.lang && { lang: options.lang }) });
  const approvals = options.requireApproval ? await configurationOf(options) : undefined;
  const lang = validLocale(attributes.lang ?? 'en');
  return renderInThread({ source, attributes, lang, values, hostData, nonce, approvals });
}

function attributesOf(given: NonNullable<RenderOptions['attributes']>): Record<string, string> {
  const entries = Object.entries(given).filter(([, value]) => value !== false && value !== undefined);
  for (const [name] of entries) if (!ATTRIBUTE_NAME.test(name)) throw invalid(`"${name}" cannot name an attribute.`);
  return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value === true ? '' : String(value)]));
}

async function configurationOf({ configs, policyDirectories }: RenderOptions): Promise<Configuration> {
  const key = JSON.stringify([configs, policyDirectories]);
  if (!configurations.has(key)) {
    configurations.set(key, new LiveConfiguration({ configs, policyDirectories }, reportToConsole));
  }
  return (await configurations.get(key)!.current()).configuration;
}

const invalid = (message: string): DiagnosticError => new DiagnosticError('invalid-option', message);
