import { cpus } from 'node:os';
import { setTimeout as delay } from 'node:timers/promises';

const STEP_MS = 100;
const TIMEOUT_MS = 4000;
/** Of one core. */
const QUIET_SHARE = 0.25;

const busyMilliseconds = () => cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0);

/** Waits until the machine has cleaned up after the last run, so that no library pays for another's garbage. */
export async function untilQuiet() {
  for (let waited = 0; waited < TIMEOUT_MS; waited += STEP_MS) {
    const before = busyMilliseconds();
    await delay(STEP_MS);
    if (busyMilliseconds() - before <= QUIET_SHARE * STEP_MS) return;
  }
}
