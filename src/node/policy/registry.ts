import { execFile } from 'node:child_process';
import { win32 } from 'node:path';
import { promisify } from 'node:util';
import type { Report } from '../../common/diagnostic.js';
import type { PolicyValues } from './policy-values.js';

const KEY = String.raw`HKEY_CURRENT_USER\Software\github\MindWork AI Studio\Enterprise IT`;
const STRING_VALUE = /^ {4}(\S+) {4}REG_(?:EXPAND_)?SZ {4}(.*)$/gm;

/** Gives what `reg query` prints for a key, and rejects where it fails. */
export type QueryRegistry = (key: string) => Promise<string>;

export const queryWithRegExe: QueryRegistry = async (key) => {
  // By its full path, since Windows looks for programs in the working directory first.
  const program = win32.join(process.env.SystemRoot ?? String.raw`C:\Windows`, 'System32', 'reg.exe');
  return (await promisify(execFile)(program, ['query', key], { windowsHide: true, timeout: 10_000 })).stdout;
};

export async function registryValues(query: QueryRegistry, report: Report): Promise<PolicyValues> {
  try {
    return [...(await query(KEY)).matchAll(STRING_VALUE)].map(([, name = '', value = '']) => [name, value]);
  } catch {
    // A missing key and a blocked reg.exe differ only in a translated message. A key that always exists tells them apart.
    await query(String.raw`HKEY_CURRENT_USER\Software`).catch(() =>
      report({
        level: 'warning',
        code: 'unreadable-policy',
        message: 'The registry is skipped: reg.exe cannot read it. A group policy may block registry tools.',
      }),
    );
    return [];
  }
}
