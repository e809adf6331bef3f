// As much of a WebDriver client as the WebKit run needs. The other browsers' drivers cannot talk to WebKitGTK.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';

export const KEYS = { tab: '\uE004', enter: '\uE007', escape: '\uE00C' };

const TIMEOUT_MS = 30_000;

/** Calls `attempt` until it no longer throws. */
export async function eventually(attempt) {
  for (const end = Date.now() + TIMEOUT_MS; ; await pause(50)) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs in the page. Each selector is looked for inside the last match, through shadow roots. */
function findDeep(selectors, text) {
  const within = (root) =>
    [root.shadowRoot, root]
      .flatMap((parent) => [...(parent?.children ?? [])])
      .flatMap((child) => [child, ...within(child)]);
  const matches = selectors.reduce(
    (roots, selector) => roots.flatMap(within).filter((element) => element.matches(selector)),
    [globalThis.document],
  );
  const found = matches.find((element) => !text || element.textContent.trim() === text);
  if (!found) throw new Error(`Nothing matches ${selectors.join(' ')} ${text ?? ''}`);
  return found;
}

export async function startWebKit() {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], { stdio: 'ignore' });
  await once(driver, 'spawn');
  process.once('exit', () => driver.kill());
  let base = `http://127.0.0.1:${port}`;
  async function send(path, body, method = body ? 'POST' : 'GET') {
    const { value } = await (await fetch(base + path, { method, body: body && JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await eventually(() => send('/status'));
  base += `/session/${(await send('/session', { capabilities: {} })).sessionId}`;

  const run = (script, ...args) => send('/execute/sync', { script: `return (${script})(...arguments)`, args });
  const find = (selectors, text) => eventually(() => run(findDeep, selectors, text));
  const perform = (source) => send('/actions', { actions: [{ id: source.type, ...source }] });
  return {
    run,
    find,
    visit: (url) => send('/url', { url }),
    async click(selectors, text) {
      const place = await run(
        (element) => {
          if (!element.closest('[popover], dialog')) element.scrollIntoView({ block: 'center' });
          const { x, y, width, height } = element.getBoundingClientRect();
          return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
        },
        await find(selectors, text),
      );
      const presses = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      await perform({ type: 'pointer', actions: [{ type: 'pointerMove', ...place }, ...presses] });
    },
    type: (text) =>
      perform({
        type: 'key',
        actions: [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }))),
      }),
    async upload(selectors, path) {
      await send(`/element/${Object.values(await find(selectors))[0]}/value`, { text: path });
    },
    async close() {
      await send('', undefined, 'DELETE').finally(() => driver.kill());
    },
  };
}
