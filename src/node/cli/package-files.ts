import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const packageJson = (): string => createRequire(import.meta.url).resolve('assistant-form/package.json');

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packageJson(), 'utf8')) as { version: string }).version;
}

export function builtFolder(name: 'browser' | 'cli' | 'preview'): string {
  return join(dirname(packageJson()), 'dist', name);
}

/** The build puts `templates/` beside the bundle, as it is beside this file. */
export function readTemplate(name: string): string {
  return readFileSync(new URL(`templates/${name}`, import.meta.url), 'utf8');
}
