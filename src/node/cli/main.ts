import { diagnosticOf } from '../../common/diagnostic.js';
import { suggestion } from '../../manifest/nearest-name.js';
import { EXIT, UsageError, type Command } from './command.js';
import { catalog } from './commands/catalog.js';
import { check } from './commands/check.js';
import { encrypt } from './commands/encrypt.js';
import { hash } from './commands/hash.js';
import { init } from './commands/init.js';
import { pack } from './commands/pack.js';
import { preview } from './commands/preview.js';
import { prompt } from './commands/prompt.js';
import { render } from './commands/render.js';
import { serve } from './commands/serve.js';
import { snapshot } from './commands/snapshot.js';
import { helpOf, overview } from './help.js';
import { packageVersion } from './package-files.js';
import { parseArguments } from './parse-arguments.js';
import { Terminal, type Surroundings } from './terminal.js';

export const COMMANDS: readonly Command[] = [
  init,
  preview,
  check,
  prompt,
  pack,
  hash,
  snapshot,
  render,
  catalog,
  encrypt,
  serve,
];

/** Runs a command line, and resolves to its exit code. Never rejects. */
export async function main(args: readonly string[], surroundings: Surroundings): Promise<number> {
  const terminal = new Terminal(surroundings);
  const [name = '', ...rest] = args[0] === 'help' ? [...args.slice(1), '--help'] : args;
  const command = COMMANDS.find((candidate) => candidate.name === name);
  let wantsJson = false;
  try {
    if (!command) return answerWithoutCommand(name, terminal);
    const given = parseArguments(command, rest);
    wantsJson = given.has('json');
    if (!given.has('help')) return await command.run(given, terminal);
    terminal.stdout.write(helpOf(command));
    return EXIT.success;
  } catch (error) {
    if (error instanceof UsageError) {
      terminal.note(`assistant-form: ${error.message}`);
      terminal.note(`See "assistant-form ${command ? `${name} ` : ''}--help".`);
      return EXIT.usage;
    }
    terminal.fail([diagnosticOf(error)], wantsJson);
    return EXIT.failure;
  }
}

function answerWithoutCommand(word: string, terminal: Terminal): number {
  if (word === '') {
    terminal.stderr.write(overview(COMMANDS));
    return EXIT.usage;
  }
  if (word === '--help' || word === '-h') terminal.stdout.write(overview(COMMANDS));
  else if (word === '--version' || word === '-v') terminal.print(packageVersion());
  else if (word.startsWith('-')) throw new UsageError('The command comes first, then its options.');
  else {
    const names = COMMANDS.map(({ name }) => name);
    throw new UsageError(`There is no command "${word}".${suggestion(word, names)}`);
  }
  return EXIT.success;
}
