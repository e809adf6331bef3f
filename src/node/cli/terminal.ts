import { styleText } from 'node:util';
import type { Diagnostic } from '../../common/diagnostic.js';

type Output = NodeJS.WritableStream & { readonly isTTY?: boolean };

/** What a command gets of its process. */
export interface Surroundings {
  readonly stdin: NodeJS.ReadableStream & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Resolves when the user stops a command that runs on. */
  interrupted(): Promise<void>;
}

/** What would steer a terminal, start a line, or reorder one. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const COLORS = { debug: 'gray', info: 'cyan', warning: 'yellow', error: 'red' } as const;

const escaped = (character: string): string =>
  SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

const oneLine = (text: string): string => text.replace(UNSAFE, escaped);

/** Results go to standard output and all else to standard error. Whatever a plugin wrote stays text on one line. */
export class Terminal {
  readonly stdout: Output;
  readonly stderr: Output;

  constructor(readonly surroundings: Surroundings) {
    this.stdout = surroundings.stdout;
    this.stderr = surroundings.stderr;
  }

  print(line: string): void {
    this.stdout.write(`${oneLine(line)}\n`);
  }

  note(line: string): void {
    this.stderr.write(`${oneLine(line)}\n`);
  }

  /** The escapes are JSON's own, so a parser gets the same text. */
  printJson(value: unknown): void {
    this.stdout.write(`${JSON.stringify(value, null, 2).split('\n').map(oneLine).join('\n')}\n`);
  }

  /** To a file or pipe, byte for byte. A terminal gets control characters spelled out, and a last line end. */
  printExactly(text: string): void {
    if (!this.stdout.isTTY) return void this.stdout.write(text);
    const shown = text.replace(/[^\P{Cc}\t\n\r]|\r(?!\n)/gu, escaped);
    this.stdout.write(shown.endsWith('\n') ? shown : `${shown}\n`);
  }

  report(diagnostics: readonly Diagnostic[], output = this.stderr): void {
    const { NO_COLOR, TERM } = this.surroundings.env;
    const isColored = output.isTTY && !NO_COLOR && TERM !== 'dumb';
    for (const { file = 'assistant-form', line, level, message } of diagnostics) {
      const label = isColored ? styleText(COLORS[level], level) : level;
      output.write(`${oneLine(file)}${line ? `:${line}` : ''}: ${label}: ${oneLine(message)}\n`);
    }
  }

  /** Tells why there is no result, in the form that the caller will read. */
  fail(diagnostics: readonly Diagnostic[], asJson: boolean): void {
    if (asJson) this.printJson({ diagnostics });
    else this.report(diagnostics);
  }
}
