import type { Terminal } from './terminal.js';

export interface Flag {
  readonly help: string;
  /** What the help calls its value. A flag without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly repeats?: boolean;
}

export interface Command {
  readonly name: string;
  /** As the help shows them: `<plugin>`, `<plugin>...`, `[folder]` or nothing. This also sets how many it takes. */
  readonly operands: string;
  readonly summary: string;
  readonly details: string;
  readonly flags: Readonly<Record<string, Flag>>;
  /** Resolves to the exit code. */
  run(given: Arguments, terminal: Terminal): Promise<number>;
}

export const EXIT = { success: 0, failure: 1, usage: 2 } as const;

/** The command line itself is wrong. */
export class UsageError extends Error {}

export const JSON_FLAG = { json: { help: 'Print the result as JSON' } };
export const TIMEOUT_FLAG = { 'script-timeout': { value: 'ms', help: 'How long one Lua run may take (5000)' } };
export const AI_STUDIO_FLAG = { 'ai-studio': { help: 'Also report what AI Studio would refuse or treat otherwise' } };
export const HOST_DATA_FLAG = {
  'host-data': { value: 'file', help: 'JSON data that the plugin reads as HOST; - reads standard input' },
};
export const POLICY_FLAG = {
  'policy-dir': { value: 'folder', repeats: true, help: "Read policy files here, instead of the system's folders" },
};

/** One command's operands and flags. */
export class Arguments {
  constructor(
    readonly operands: readonly string[],
    /** In the order in which they were given. */
    readonly flags: readonly (readonly [name: string, value: string])[],
  ) {}

  has(name: string): boolean {
    return this.text(name) !== undefined;
  }

  text(name: string): string | undefined {
    return this.list(name)?.at(-1);
  }

  list(name: string): string[] | undefined {
    const values = this.flags.filter(([flag]) => flag === name).map(([, value]) => value);
    return values.length > 0 ? values : undefined;
  }

  integer(name: string, min: number, max = 2 ** 31 - 1): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new UsageError(`--${name} must be a whole number from ${min} to ${max}, not "${text}".`);
  }

  get scriptTimeout(): number | undefined {
    return this.integer('script-timeout', 1);
  }

  get port(): number | undefined {
    return this.integer('port', 0, 65_535);
  }
}
