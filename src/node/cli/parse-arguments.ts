import { parseArgs } from 'node:util';
import { suggestion } from '../../manifest/nearest-name.js';
import { Arguments, UsageError, type Command, type Flag } from './command.js';

export function flagsOf(command: Command): Readonly<Record<string, Flag>> {
  return { ...command.flags, help: { short: 'h', help: 'Show this help' } };
}

/** Throws a `UsageError`. Its message repeats no operand and no flag's value, which may be a key. */
export function parseArguments(command: Command, args: string[]): Arguments {
  const known = flagsOf(command);
  const options = Object.fromEntries(
    Object.entries(known).map(([name, { value, short }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const written = tokens.filter((token) => token.kind === 'option');
  if (written.some(({ name }) => name === 'help')) return new Arguments([], [['help', '']]);

  const flags: [string, string][] = [];
  for (const { name, rawName, value, inlineValue } of written) {
    const flag = Object.hasOwn(known, name) ? known[name] : undefined;
    if (!flag) {
      const names = Object.keys(known).map((other) => `--${other}`);
      throw new UsageError(`${command.name} has no option ${rawName}.${suggestion(rawName, names)}`);
    }
    if (!flag.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    if (flag.value && (!value || (!inlineValue && value.startsWith('--')))) {
      throw new UsageError(`${rawName} needs a value: --${name} <${flag.value}>.`);
    }
    if (flag.value && !flag.repeats && flags.some(([earlier]) => earlier === name)) {
      throw new UsageError(`${rawName} may be given only once.`);
    }
    flags.push([name, value ?? '']);
  }
  checkCount(command, positionals);
  return new Arguments(positionals, flags);
}

function checkCount({ name, operands }: Command, given: readonly string[]): void {
  if ((operands.startsWith('<') && given.length === 0) || given.includes('')) {
    if (operands) throw new UsageError(`${name} needs a path: ${name} ${operands}`);
  }
  if (!operands && given.length > 0) throw new UsageError(`${name} takes only options.`);
  if (!operands.endsWith('...') && given.length > 1) {
    throw new UsageError(`${name} takes one path. Put a path or value with spaces in quotes.`);
  }
}
