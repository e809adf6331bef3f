import type { DiagnosticLevel, Report } from '../../common/diagnostic.js';
import { Type, type Lua } from './lua.js';

const MAX_LINES = 200;
const MAX_LENGTH = 20_000;

export function shortened(message: string): string {
  return message.length > MAX_LENGTH ? `${message.slice(0, MAX_LENGTH).toWellFormed()}…` : message;
}

/** Sends each line at once, so that it outlives a stop, and caps a flood before it reaches the page. */
export class PluginLog {
  private lines = 0;

  constructor(
    private readonly lua: Lua,
    private readonly report: Report,
  ) {}

  startRun(): void {
    this.lines = 0;
  }

  /** For Lua: `log(level, message, file, line)`. */
  write(): number {
    const { lua } = this;
    if (++this.lines > MAX_LINES + 1) return 0;
    const place = lua.type(3) === Type.string && { file: lua.text(3), line: lua.number(4) };
    const isOver = this.lines > MAX_LINES;
    const level = isOver ? 'warning' : (lua.text(1) as DiagnosticLevel);
    const message = isOver
      ? `The script logged more than the limit of ${MAX_LINES} lines in one run. The rest is left out.`
      : shortened(lua.text(2));
    this.report({ level, code: 'plugin-log', message, ...place });
    return 0;
  }
}
