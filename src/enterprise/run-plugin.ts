import { DiagnosticError, diagnosticOf, type Report } from '../common/diagnostic.js';
import { Sandbox } from '../lua/sandbox.js';
import { openPlugin } from '../plugin/open-plugin.js';
import type { ConfigPlugin } from './configuration.js';
import { CONFIG_GLOBALS, readConfigPlugin } from './read-plugin.js';

/** Runs a configuration archive in a sandbox of its own. Rejects with a `DiagnosticError`. */
export async function runConfigPlugin(
  archive: Uint8Array,
  id: string,
  report: Report,
  workerUrl?: string,
): Promise<ConfigPlugin> {
  const { entry, readSource } = await openPlugin({ archive });
  // What the plugin itself logs is dropped: one `InspectTable(CONFIG)` would publish every key.
  const sandbox = new Sandbox({ entry, readSource, report: () => {}, workerUrl });
  try {
    return readConfigPlugin(await sandbox.load(CONFIG_GLOBALS), id, (diagnostic) =>
      report({ ...diagnostic, message: withoutKeys(diagnostic.message) }),
    );
  } catch (error) {
    const { code, message, file, line } = diagnosticOf(error);
    throw new DiagnosticError(code, withoutKeys(message), file ? { file, line } : {});
  } finally {
    sandbox.release();
  }
}

/** A syntax error quotes the source where it stopped, and that can be a key, encrypted or not. */
function withoutKeys(message: string): string {
  return message
    .replace(/ near '(.*?)'(?=\. |$)/s, (quote, source: string) => (source.length > 12 ? '' : quote))
    .replace(/ENC:v\d+:[\w+/=]*/g, '[key]');
}
