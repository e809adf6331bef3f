import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';

const COMMANDS = {
  'story-files': () =>
    readdirSync('stories', { recursive: true })
      .filter((name) => name.endsWith('.stories.ts'))
      .map((name) => `/stories/${name.replaceAll('\\', '/')}`),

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
  return { name: 'browser-commands', executeCommand: ({ command, session }) => COMMANDS[command]?.(session) };
}
