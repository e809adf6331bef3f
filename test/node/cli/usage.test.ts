import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { COMMANDS } from '../../../src/node/cli/main.js';
import { pluginLua } from '../../support/plugin-lua.js';
import { AMPLE, folderWith, run } from './run-command.js';

test('the help and the manual name every command and flag', async () => {
  const manual = readFileSync('docs/cli.md', 'utf8');
  const overview = (await run(['--help'])).stdout;
  for (const { name, flags } of COMMANDS) {
    const { code, stdout } = await run([name, '--help']);
    assert.deepEqual([code, overview.includes(`  ${name} `), (await run(['help', name])).stdout], [0, true, stdout]);
    const section = manual.split(/^## /m).find((part) => part.startsWith(`${name}\n`));
    for (const flag of Object.keys(flags).map((key) => `--${key}`)) {
      assert.ok(stdout.includes(flag) && section.includes(flag), `${name} ${flag}`);
    }
  }
  assert.equal((await run(['--version'])).stdout, `${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`);
});

test('wrong usage exits with 2 and names the mistake', async () => {
  const cases = {
    '': /^Usage/,
    chekc: /Did you mean "check"/,
    '--json check': /command comes first/,
    check: /needs a path/,
    'check a --aistudio': /Did you mean "--ai-studio"/,
    'check a --json=no': /takes no value/,
    'check a --script-timeout 5s': /whole number/,
    'prompt my plugin': /in quotes/,
    'prompt a --set --json': /--set needs a value/,
    'prompt a --set topic': /needs name=value/,
    'prompt a --values b --values c': /only once/,
    'preview a --port 70000': /from 0 to 65535/,
  };
  for (const [line, message] of Object.entries(cases)) {
    const { code, stdout, stderr } = await run(line.split(' ').filter(Boolean));
    assert.deepEqual([code, stdout], [2, ''], line);
    assert.match(stderr, message);
  }
});

test('as a process, it ends by itself, and a closed pipe changes neither its verdict nor its silence', async (t) => {
  const folder = folderWith(t, {
    'plugin.lua': pluginLua('', 'function ASSISTANT.BuildPrompt() return ("x"):rep(1e6) end'),
  });
  const launch = (...args) => spawn(process.execPath, ['--import', 'tsx', 'src/node/cli/bin.ts', ...args, ...AMPLE]);
  const whole = launch('prompt', folder);
  assert.equal((await text(whole.stdout)).length, 1e6);

  for (const [args, verdict] of [
    [['prompt', folder], 0],
    [['check', `${folder}/none`], 1],
  ]) {
    const child = launch(...args);
    child.stdout.destroy();
    const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    assert.deepEqual([code, stderr], [verdict, '']);
  }
});
