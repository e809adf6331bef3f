import type { Command } from './command.js';
import { flagsOf } from './parse-arguments.js';

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([first]) => first.length));
  return rows.map(([first, second]) => `  ${first.padEnd(width)}  ${second}\n`).join('');
}

export function overview(commands: readonly Command[]): string {
  return [
    'Usage: assistant-form <command> [options]\n',
    `Commands:\n${columns(commands.map(({ name, operands, summary }) => [`${name} ${operands}`, summary]))}`,
    `Options:\n${columns([
      ['-h, --help', "Show this help, or after a command, that command's"],
      ['-v, --version', 'Show the version'],
    ])}`,
    'A <plugin> is a folder with a plugin.lua, a Lua file, or a .mwplugin or .zip archive.\n' +
      'Exit codes: 0 success, 1 a problem was found or the command failed, 2 wrong usage.\n',
  ].join('\n');
}

export function helpOf(command: Command): string {
  const { name, operands, summary, details } = command;
  const rows = Object.entries(flagsOf(command)).map(
    ([flag, { short, value, repeats, help }]) =>
      [`${short ? `-${short}, ` : '    '}--${flag}${value ? ` <${value}>` : ''}${repeats ? '...' : ''}`, help] as const,
  );
  const usage = ['assistant-form', name, operands, '[options]'].filter(Boolean).join(' ');
  return `Usage: ${usage}\n\n${summary}.\n${details}\n\nOptions:\n${columns(rows)}`;
}
