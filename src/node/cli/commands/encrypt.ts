import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '../../../common/decode-text.js';
import { DiagnosticError } from '../../../common/diagnostic.js';
import { createSecret, encryptAs, FORMATS } from '../../policy/encryption.js';
import { EXIT, JSON_FLAG, POLICY_FLAG, type Command } from '../command.js';
import type { Surroundings } from '../terminal.js';

const VARIABLE = 'MINDWORK_AI_STUDIO_ENTERPRISE_CONFIG_ENCRYPTION_SECRET';

export const encrypt: Command = {
  name: 'encrypt',
  operands: '',
  summary: 'Encrypt an API key for a configuration plugin, or make a secret',
  details: `It reads the key from standard input. The secret comes from the device's policy, else from\n${VARIABLE}.`,
  flags: {
    v2: { help: 'Write ENC:v2:, which older AI Studio versions cannot read' },
    'new-secret': { help: 'Print a new encryption secret instead' },
    ...POLICY_FLAG,
    ...JSON_FLAG,
  },

  async run(given, terminal) {
    const print = (name: string, text: string): number => {
      if (given.has('json')) terminal.printJson({ [name]: text });
      else terminal.print(text);
      return EXIT.success;
    };
    if (given.has('new-secret')) return print('secret', createSecret());

    const { readPolicy } = await import('../../policy/read-policy.js');
    const { surroundings } = terminal;
    const { secret, diagnostics } = await readPolicy({
      env: surroundings.env,
      policyDirectories: given.list('policy-dir'),
    });
    terminal.report(diagnostics);
    if (!secret) {
      const advice = `Make one with "encrypt --new-secret", and put it in the device's policy or in ${VARIABLE}.`;
      throw new DiagnosticError('no-secret', `There is no encryption secret. ${advice}`);
    }
    const key = (
      surroundings.stdin.isTTY ? await askUnseen(surroundings) : decodeText(await buffer(surroundings.stdin))
    ).trim();
    if (!key) throw new DiagnosticError('invalid-value', 'There is no key on standard input.');
    if (/\p{Cc}/u.test(key)) throw new DiagnosticError('invalid-value', 'The key must be one line of text.');
    if (/^ENC:v\d+:/.test(key)) throw new DiagnosticError('invalid-value', 'The key is encrypted already.');
    return print('value', await encryptAs(given.has('v2') ? FORMATS.v2 : FORMATS.v1, key, secret));
  },
};

function askUnseen({ stdin, stderr }: Surroundings): Promise<string> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({ input: stdin, output: nowhere, terminal: true });
  stderr.write('API key (not shown): ');
  return new Promise<string>((resolve) => lines.once('line', resolve).once('close', () => resolve(''))).finally(() => {
    lines.close();
    stderr.write('\n');
  });
}
