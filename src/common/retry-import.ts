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
  // Only the function's text tells what a bundler has named the chunk. With a `then`, it is not the module itself.
  const path = /^(?!.*\.then\().*\bimport\(["'`](.+?)["'`]/s.exec(`${load}`)?.[1];
  return path ? loadOnce(load, path, importer) : load();
}

function loadOnce(load: Load, path: string, importer?: string): Promise<unknown> {
  const name = path.replace(/.*\//, '');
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
    return copies.get(name)!;
  };
  // A browser that asks again by itself needs no copy, and would later load the original beside it.
  return copies.get(name) ?? load().catch(load).catch(loadCopy);
}

async function loadTwin(url: string): Promise<unknown> {
  const twin = await importUrl(url.replace('.js?', '.retry.js?'));
  return twin.default((path) => loadOnce(() => importUrl(new URL(path, url).href), path, url));
}
