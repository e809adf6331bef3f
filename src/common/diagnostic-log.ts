import type { Diagnostic } from './diagnostic.js';
import { LIMITS } from './limits.js';

const OVERFLOW: Diagnostic = {
  level: 'warning',
  code: 'too-many-diagnostics',
  message: 'There were more diagnostics than the limit of 1,000. Earlier ones were dropped.',
};

/** Keeps the latest diagnostics. A plugin's own log lines give way first, so that a flood of them hides no fault. */
export class DiagnosticLog {
  readonly #entries: Diagnostic[] = [];

  get entries(): Diagnostic[] {
    return [...this.#entries];
  }

  add(diagnostic: Diagnostic): void {
    const entries = this.#entries;
    if (entries.length >= LIMITS.diagnostics && entries[0] !== OVERFLOW) entries.unshift(OVERFLOW);
    while (entries.length >= LIMITS.diagnostics) {
      const line = entries.findIndex(({ code }) => code === 'plugin-log');
      entries.splice(Math.max(line, 1), 1);
    }
    entries.push(diagnostic);
  }
}
