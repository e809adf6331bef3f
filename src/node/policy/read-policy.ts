import type { Diagnostic, Report } from '../../common/diagnostic.js';
import { validSlots, type ConfigSlot } from '../../enterprise/slots.js';
import { environmentValues, type Environment } from './environment.js';
import { policyFileValues, systemPolicyDirectories } from './policy-files.js';
import { writtenPolicy, type PolicyValues } from './policy-values.js';
import { queryWithRegExe, registryValues, type QueryRegistry } from './registry.js';

export interface PolicyOptions {
  /** Where the policy files are, instead of the system's directories. */
  readonly policyDirectories?: readonly string[];
  /** Instead of `process.env`. */
  readonly env?: Environment;
  /** @internal */
  readonly platform?: string;
  /** @internal */
  readonly queryRegistry?: QueryRegistry;
}

export interface Policy {
  /** In slot order. */
  readonly configs: readonly ConfigSlot[];
  /** Where `configs` came from. */
  readonly source?: 'registry' | 'policy files' | 'environment';
  readonly secret?: string;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * What this device's administrators have set: in the Windows registry, else in policy files, else in environment
 * variables. The configurations and the secret each come from the first source that has any.
 */
export async function readPolicy(options: PolicyOptions = {}): Promise<Policy> {
  return (await inspectPolicy(options)).policy;
}

/** Also counts what could not be read, and might have listed a configuration that applies. */
export async function inspectPolicy(options: PolicyOptions): Promise<{ policy: Policy; unreadable: number }> {
  const { env = process.env, platform = process.platform, queryRegistry = queryWithRegExe } = options;
  const directories = options.policyDirectories ?? systemPolicyDirectories(platform, env);
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const skipped: Policy['source'][] = [];
  const skipIn =
    (source: Policy['source']) =>
    (diagnostic: Diagnostic, mayList = true) => {
      report(diagnostic);
      if (mayList) skipped.push(source);
    };
  const sources: [Policy['source'], PolicyValues][] = [
    ['registry', platform === 'win32' ? await registryValues(queryRegistry, skipIn('registry')) : []],
    ['policy files', await policyFileValues(directories, skipIn('policy files'))],
    ['environment', environmentValues(env)],
  ];

  const policies = sources.map(([source, values]) => ({ source, ...writtenPolicy(values, `the ${source}`) }));
  const secret = policies.find((policy) => policy.secret)?.secret;
  let unreadable = 0;
  for (const { source, slots } of policies) {
    const list = validSlots(slots, report);
    unreadable += list.unreadable + skipped.filter((where) => where === source).length;
    if (list.slots.length > 0) return { policy: { configs: list.slots, source, secret, diagnostics }, unreadable };
  }
  return { policy: { configs: [], secret, diagnostics }, unreadable };
}
