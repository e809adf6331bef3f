// Serves each library as its own documentation says to embed it, in its production build, gzipped.
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { formText } from './forms.mjs';

export const COLD_FIELDS = 20;

const inBench = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const read = (path) => readFileSync(inBench(path));
const bundle = (options) =>
  buildSync({ bundle: true, minify: true, write: false, logLevel: 'error', ...options }).outputFiles[0].text;
const script = (contents, options) => bundle({ stdin: { contents, resolveDir: inBench('.') }, ...options });
const styles = (path) => bundle({ entryPoints: [inBench(`node_modules/${path}`)] });

const PEER_FILES = {
  '/adaptive-cards.js': () => read('node_modules/adaptivecards/dist/adaptivecards.min.js'),
  '/adaptive-cards.css': () => styles('adaptivecards/dist/adaptivecards.css'),
  // Its package holds no build for browsers.
  '/form-js.js': () => script("export { Form } from '@bpmn-io/form-js-viewer'", { globalName: 'FormViewer' }),
  '/form-js.css': () => styles('@bpmn-io/form-js-viewer/dist/assets/form-js.css'),
};

const peerTags = (name) => `<link rel="stylesheet" href="/${name}.css"><script defer src="/${name}.js"></script>`;
const TAGS = {
  'assistant-form': '<script type="module" src="/lib/assistant-form.js"></script>',
  'adaptive-cards': peerTags('adaptive-cards'),
  'form-js': peerTags('form-js'),
  native: '',
};

const page = (library, body) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Portal</title>
<link rel="icon" href="data:,"><style>body { font-family: sans-serif } main { max-width: 800px; margin: auto }</style>
${TAGS[library]}${body}`;

/** The measuring code is inline, so that it costs no request. Each library asks for its form once it has loaded. */
function coldPage(library) {
  const isOurs = library === 'assistant-form';
  const view = isOurs
    ? "viewOf(document.querySelector('assistant-form'))"
    : `mount(document.querySelector('main'), await (await fetch('/forms/${library}.json')).text())`;
  const code = script(
    `import { firstPaint } from './pages/timing.js';
    import { ${isOurs ? 'viewOf' : 'mount'} } from './pages/${library}.js';
    globalThis.painted = (async () => fetch('/painted?' + (await firstPaint(${view}, ${COLD_FIELDS})).at))();`,
  );
  const form = isOurs ? `<assistant-form src="/forms/${library}.lua"></assistant-form>` : '';
  return page(library, `<main>${form}</main><script type="module">${code}</script>`);
}

function warmPage(library) {
  const code = script(`export * from './pages/timing.js'; export * from './pages/${library}.js';`, {
    globalName: 'bench',
  });
  return page(library, `<main></main><script>${code}</script>`);
}

function contentOf(path) {
  const [, folder, name] = /^\/(\w+)\/([\w-]+)/.exec(path) ?? [];
  if (folder === 'lib') return read(`../dist/browser/${path.slice('/lib/'.length)}`);
  if (folder === 'forms') return formText(name, COLD_FIELDS);
  if (folder === 'cold') return coldPage(name);
  return folder === 'warm' ? warmPage(name) : PEER_FILES[path]();
}

const TYPES = { '': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
/** Makes `performance.now()` count in 5 µs, not 100. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** Their install scripts stay off, since one of them starts telemetry. */
export function requirePeers() {
  if (existsSync(inBench('node_modules/adaptivecards'))) return;
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: inBench('.'), stdio: 'inherit' });
}

/** `served` lists each reply with its gzipped size. `painted()` gives the time that the next cold page reports. */
export async function startSite(send = (response, body) => response.end(body)) {
  const [packed, served] = [new Map(), []];
  const server = createServer((request, response) => {
    const { pathname: path, search } = new URL(request.url, 'http://localhost');
    if (path === '/painted') return response.end(() => server.emit('painted', Number(search.slice(1))));
    try {
      if (!packed.has(path)) packed.set(path, gzipSync(contentOf(path)));
    } catch (error) {
      console.error(`${path}: ${error.message}`);
      return response.writeHead(404).end();
    }
    const body = packed.get(path);
    served.push({ path, bytes: body.length });
    response.writeHead(200, {
      'Content-Type': TYPES[extname(path)] ?? 'text/plain',
      'Content-Encoding': 'gzip',
      'Content-Length': body.length,
      ...(path.startsWith('/warm/') && ISOLATION),
    });
    void send(response, body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const painted = async () => (await once(server, 'painted', { signal: AbortSignal.timeout(120_000) }))[0];
  return { origin, served, painted, close: () => server.close().closeAllConnections() };
}
