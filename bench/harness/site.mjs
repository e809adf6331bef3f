// Serves each library as its own documentation says to embed it, in its production build, gzipped.
import { execFileSync, execSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { ASSISTANTS, catalogText } from './catalog.mjs';
import { formText } from './forms.mjs';

export const VISIT_FIELDS = 20;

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
const ourTag = (name) => `<script type="module" src="/lib/${name}.js"></script>`;
const TAGS = {
  'assistant-form': ourTag('assistant-form'),
  'adaptive-cards': peerTags('adaptive-cards'),
  'form-js': peerTags('form-js'),
  native: '',
};

const SNAPSHOT = '/forms/snapshot.json';

/** The pages that can be visited. */
export const PORTALS = {
  rendered: { library: 'assistant-form', tags: ourTag('loader'), isRendered: true },
  snapshot: { library: 'assistant-form', tags: ourTag('loader'), attributes: `snapshot="${SNAPSHOT}"` },
  loader: { library: 'assistant-form', tags: ourTag('loader') },
  ...Object.fromEntries(Object.keys(TAGS).map((library) => [library, { library }])),
};

const page = (tags, body) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Portal</title>
<link rel="icon" href="data:,"><style>body { font-family: sans-serif } main { max-width: 800px; margin: auto }</style>
${tags}${body}`;

/** The measuring code is inline, so that it costs no request. Each library asks for its form once it has loaded. */
function portalPage({ library, tags = TAGS[library], attributes = '', isRendered }) {
  const isOurs = library === 'assistant-form';
  const view = isOurs
    ? "viewOf(document.querySelector('assistant-form'))"
    : `mount(document.querySelector('main'), await (await fetch('/forms/${library}.json')).text())`;
  const code = script(
    `import { timeMount, timeVisit } from './pages/timing.js';
    import { mount${isOurs ? ', viewOf' : ''} } from './pages/${library}.js';
    globalThis.bench = { timeMount, mount };
    globalThis.visit = (async () => timeVisit(${view}, ${VISIT_FIELDS}))();
    visit.then(() => fetch('/visited'));`,
  );
  const src = `/forms/${library}.lua`;
  // A module would start to watch only after the library's script, and so after this paint.
  if (isRendered) return page(tags, `<main>${printed('render', '--src', src)}</main><script>${code}</script>`);
  const form = isOurs ? `<assistant-form src="${src}" ${attributes}></assistant-form>` : '';
  return page(tags, `<main>${form}</main><script type="module">${code}</script>`);
}

function catalogPage() {
  const code = script(
    `import { timeVisit } from './pages/timing.js';
    import * as bench from './pages/catalog.js';
    globalThis.bench = bench;
    globalThis.visit = timeVisit(bench.viewOf(document.querySelector('assistant-catalog')), ${ASSISTANTS});
    visit.then(() => fetch('/visited'));`,
  );
  const catalog = '<assistant-catalog src="/catalog/index.json"></assistant-catalog>';
  return page(TAGS['assistant-form'], `<main>${catalog}</main><script type="module">${code}</script>`);
}

/** What a command prints for the form of a visit. */
function printed(command, ...flags) {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  try {
    writeFileSync(join(folder, 'plugin.lua'), formText('assistant-form', VISIT_FIELDS));
    return execFileSync(process.execPath, [inBench('../dist/cli/assistant-form.js'), command, folder, ...flags]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function warmPage(library) {
  const code = script(`export * from './pages/timing.js'; export * from './pages/${library}.js';`, {
    globalName: 'bench',
  });
  return page(TAGS[library], `<main></main><script>${code}</script>`);
}

function contentOf(path) {
  const [, folder, name] = /^\/(\w+)\/([\w-]+)/.exec(path) ?? [];
  if (folder === 'lib') return read(`../dist/browser/${path.slice('/lib/'.length)}`);
  if (folder === 'forms') return name === 'snapshot' ? printed('snapshot') : formText(name, VISIT_FIELDS);
  if (folder === 'catalog') return name === 'page' ? catalogPage() : catalogText();
  if (folder === 'portal') return portalPage(PORTALS[name]);
  return folder === 'warm' ? warmPage(name) : PEER_FILES[path]();
}

const ETAG = '"1"';
const TYPES = { '': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };
/** Makes `performance.now()` count in 5 µs, not 100. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** Their install scripts stay off, since one of them starts telemetry. */
export function requirePeers() {
  if (existsSync(inBench('node_modules/adaptivecards'))) return;
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: inBench('.'), stdio: 'inherit' });
}

const packed = new Map();

function packedContentOf(path) {
  if (!packed.has(path)) packed.set(path, gzipSync(contentOf(path)));
  return packed.get(path);
}

/** `served` lists each reply with its gzipped size. `visited()` resolves once the next portal's form is complete. */
export async function startSite(send = (response, body) => response.end(body)) {
  // Printing it takes longer than a form waits for it, so it must exist before the first request.
  packedContentOf(SNAPSHOT);
  const served = [];
  const server = createServer((request, response) => {
    const { pathname: path } = new URL(request.url, 'http://localhost');
    if (path === '/visited') return response.end(() => server.emit('visited'));
    try {
      packedContentOf(path);
    } catch (error) {
      console.error(`${path}: ${error.message}`);
      return response.writeHead(404).end();
    }
    const isKnown = request.headers['if-none-match'] === ETAG;
    const body = isKnown ? Buffer.alloc(0) : packed.get(path);
    served.push({ path, bytes: body.length });
    response.writeHead(isKnown ? 304 : 200, {
      'Content-Type': TYPES[extname(path)] ?? 'text/plain',
      'Content-Encoding': 'gzip',
      'Content-Length': body.length,
      // A library may be cached. Pages and forms are revalidated.
      'Cache-Control': /\.(js|css)$/.test(path) ? 'max-age=86400' : 'no-cache',
      ETag: ETAG,
      ...(path.startsWith('/warm/') && ISOLATION),
    });
    void send(response, body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const visited = () => once(server, 'visited', { signal: AbortSignal.timeout(120_000) });
  return { origin, served, visited, close: () => server.close().closeAllConnections() };
}
