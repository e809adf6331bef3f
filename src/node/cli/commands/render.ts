import { DiagnosticError } from '../../../common/diagnostic.js';
import type { Values } from '../../../form/form-state.js';
import { renderSource } from '../../render/render-form.js';
import { EXIT, HOST_DATA_FLAG, POLICY_FLAG, UsageError, type Command } from '../command.js';
import { readHostDataFile, readValuesFile } from '../json-file.js';
import { openLocalPlugin } from '../local-plugin.js';

function attributeOf(text: string): [name: string, value: string] {
  const [name, ...rest] = text.split('=');
  return [name!, rest.join('=')];
}

export const render: Command = {
  name: 'render',
  operands: '<plugin>',
  summary: 'Print the form as HTML, which shows and takes typing before any script',
  details: "Put the output into the page's template. Print it again after each edit, and after updating the library.",
  flags: {
    src: { value: 'url', help: 'The URL from which the page loads the plugin; required' },
    lang: { value: 'tag', help: "The form's language (en)" },
    values: { value: 'file', help: 'Set fields from a JSON object; - reads standard input' },
    ...HOST_DATA_FLAG,
    nonce: { value: 'text', help: "For the styles, under a policy with style-src 'nonce-<text>'" },
    attribute: { value: 'name=value', repeats: true, help: 'A further attribute of the element' },
    'require-approval': { help: 'Refuse a plugin that the organisation has not approved' },
    configs: { value: 'id@url;...', help: "The configurations with the approvals, instead of the device's" },
    ...POLICY_FLAG,
  },

  async run(given, terminal) {
    const [path, src, file] = [given.operands[0]!, given.text('src'), given.text('values')];
    if (!src) throw new UsageError('--src must give the URL from which the page loads the plugin.');
    const { stdin } = terminal.surroundings;
    const options = {
      src,
      lang: given.text('lang'),
      hostData: (await readHostDataFile(given, stdin))?.json,
      values: file === undefined ? undefined : ((await readValuesFile(file, stdin)) as Values),
      nonce: given.text('nonce'),
      attributes: Object.fromEntries(given.list('attribute')?.map(attributeOf) ?? []),
      requireApproval: given.has('require-approval'),
      configs: given.text('configs'),
      policyDirectories: given.list('policy-dir'),
    };
    const { locate } = await openLocalPlugin(path);
    try {
      terminal.printExactly(`${await renderSource({ path }, options)}\n`);
      return EXIT.success;
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      terminal.report([locate(error.diagnostic)]);
      return EXIT.failure;
    }
  },
};
