// Serves the portal with the examples, and the playground from the sources, and reloads them on each change.
import { demoHandler, serveDemo } from './demo/serve-demo.mjs';
import { liveReload } from './dev/live-reload.mjs';
import { quickBuild } from './dev/quick-build.mjs';
import { succeeds } from './dev/run-script.mjs';
import { watchSources } from './dev/watch-sources.mjs';

// The server's own code needs the generated files too. It is read once, so a change to it needs a restart.
if (!(await succeeds('scripts/generate.mjs'))) process.exit(1);
const site = liveReload(
  ['/assistant-form/assistant-form.js', '/playground/playground.js'],
  await demoHandler('examples/playground'),
);
const build = await quickBuild();

await watchSources(['src', 'examples/playground', 'examples/plugins'], async () => {
  // Both steps print their own errors.
  const files = (await succeeds('scripts/generate.mjs')) && (await build().catch(() => undefined));
  if (files) site.publish(files);
  console.log(files ? 'Built.' : 'The build failed. It runs again when you save.');
});
serveDemo(site.handle);
