import type { FileMap, PluginSource } from '../../plugin/open-plugin.js';

/** `files` wins. A `src` that is no URL is passed on, and refused by name when it loads. */
export function sourceOf(src: string, files: FileMap | undefined): PluginSource | undefined {
  if (files) return { files };
  if (!src) return undefined;
  return { src: URL.canParse(src, document.baseURI) ? new URL(src, document.baseURI).href : src };
}

/** Frameworks set a fresh object on each render, which must not load the plugin again. */
export function hasSameFiles(a: FileMap | undefined, b: FileMap | undefined): boolean {
  if (!a || !b) return a === b;
  const paths = Object.keys(a);
  return paths.length === Object.keys(b).length && paths.every((path) => a[path] === b[path]);
}
