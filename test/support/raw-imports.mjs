const isRaw = (context) => context.URL.searchParams.has('raw');

/** A Web Test Runner plugin that imports `file?raw` as text, as Vite does for the stories. */
export function rawImports() {
  return {
    name: 'raw-imports',
    resolveMimeType: (context) => (isRaw(context) ? 'js' : undefined),
    transform: (context) => (isRaw(context) ? `export default ${JSON.stringify(context.body)};` : undefined),
  };
}
