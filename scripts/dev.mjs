// Serves the example portal and the playground from the sources, and reloads them on each change.
import { serveDemo } from './demo/serve-demo.mjs';
import { staticFiles } from './demo/static-files.mjs';
import { liveReload } from './dev/live-reload.mjs';
import { quickBuild } from './dev/quick-build.mjs';
import { succeeds } from './dev/run-script.mjs';
import { watchSources } from './dev/watch-sources.mjs';

const site = liveReload(
  { '/': 'examples/portal/index.html', '/playground/': 'examples/playground/index.html' },
  staticFiles({ '/plugins/': 'examples/plugins', '/playground/': 'examples/playground', '/': 'examples/portal' }),
);
const build = await quickBuild();

await watchSources(['src', 'examples/portal', 'examples/playground', 'examples/plugins'], async () => {
  // Both steps print their own errors.
  const files = (await succeeds('scripts/generate.mjs')) && (await build().catch(() => undefined));
  if (files) site.publish(files);
  console.log(files ? 'Built.' : 'The build failed. It runs again when you save.');
});
await serveDemo(site.handle);
