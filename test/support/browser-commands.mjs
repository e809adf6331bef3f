import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { GUIDE } from '../../scripts/build/token-guide.mjs';

const COMMANDS = {
  'story-files': () =>
    readdirSync('stories', { recursive: true })
      .filter((name) => name.endsWith('.stories.ts'))
      .map((name) => `/stories/${name.replaceAll('\\', '/')}`),

  /** Answers the browser's question for the microphone with `granted` or `denied`. */
  microphone({ id, browser }, state) {
    const page = browser.getPage(id);
    const permission = { permission: { name: 'microphone' }, state };
    return page
      .browserContext()
      .setPermission(new URL(page.url()).origin, permission)
      .then(() => true);
  },

  'documented-tokens': () => [...GUIDE.keys()],

  /** Equal for equal pixels. */
  async 'screen-hash'({ id, browser }) {
    // Firefox refuses the option that spares Chromium the compression.
    const options = { captureBeyondViewport: false, optimizeForSpeed: browser.name !== 'Firefox' };
    const pixels = await browser.getPage(id).screenshot(options);
    return createHash('sha256').update(pixels).digest('hex');
  },
};

/** A Web Test Runner plugin for what a test page cannot do itself. */
export function browserCommands() {
  return {
    name: 'browser-commands',
    executeCommand: ({ command, session, payload }) => COMMANDS[command]?.(session, payload),
  };
}
