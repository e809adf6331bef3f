// The build wraps each `import()` in `retryImport`, so no source file calls it. See scripts/build/retried-imports.mjs.

type Load = () => Promise<unknown>;

/** The modules that came under another URL than their own. Each is there once, for all that need it. */
const copies = new Map<string, Promise<unknown>>();
let attempts = 0;

const importUrl = (url: string): Promise<{ default(link: (path: string) => unknown): unknown }> =>
  import(/* webpackIgnore: true */ /* @vite-ignore */ url);

/**
 * Some browsers remember a failed `import()` until the page is reloaded, and only a new URL makes them ask again.
 * `importer` is the URL of the calling module. In a host's bundle there is none, and the error has to name the folder.
 */
export function retryImport(load: Load, importer?: string): Promise<unknown> {
  // Only the function's text tells what a bundler has named the chunk, and which of its exports is the module.
  const [, path, rest = ''] = /\bimport\(["'`](.+?)["'`](.*)/s.exec(`${load}`) ?? [];
  const member = /^\)\.then\([^.]*\.([\w$]+)[\s;}]*\)/.exec(rest)?.[1];
  return path && (member || !rest.includes('.then(')) ? loadOnce(load, path, importer, member) : load();
}

function loadOnce(load: Load, path: string, importer?: string, member?: string): Promise<unknown> {
  const name = path.replace(/.*\//, '');
  const moduleIn = (chunk: unknown): unknown => (member ? (chunk as Record<string, unknown>)[member] : chunk);
  const loadCopy = (error: unknown): Promise<unknown> => {
    const base = importer ?? /https?:\S+/.exec(`${error}`)?.[0];
    if (!base) throw error;
    if (!copies.has(name)) {
      const url = new URL(importer ? path : name, base);
      url.searchParams.set('retry', `${++attempts}`);
      let copy: Promise<unknown> = importUrl(url.href);
      // No new URL helps a chunk that imports a failed one. Its twin in the script build is handed its imports.
      if (importer) copy = copy.catch(() => loadTwin(url.href));
      copies.set(
        name,
        copy.catch(() => {
          copies.delete(name);
          throw error;
        }),
      );
    }
    return copies.get(name)!.then(moduleIn);
  };
  // A browser that asks again by itself needs no copy, and would later load the original beside it.
  return copies.get(name)?.then(moduleIn) ?? load().catch(load).catch(loadCopy);
}

async function loadTwin(url: string): Promise<unknown> {
  const twin = await importUrl(url.replace('.js?', '.retry.js?'));
  return twin.default((path) => loadOnce(() => importUrl(new URL(path, url).href), path, url));
}
