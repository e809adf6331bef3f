import type { PolicyValues } from './policy-values.js';

export type Environment = Readonly<Record<string, string | undefined>>;

const PREFIX = 'MINDWORK_AI_STUDIO_ENTERPRISE_';

export function environmentValues(env: Environment): PolicyValues {
  return Object.entries(env)
    .filter(([name]) => name.toUpperCase().startsWith(PREFIX))
    .map(([name, value = '']) => [name.slice(PREFIX.length), value]);
}
