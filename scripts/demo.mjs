// Serves the example portal and the playground, as they are built.
import { serveDemo } from './demo/serve-demo.mjs';
import { staticFiles } from './demo/static-files.mjs';

await serveDemo(
  staticFiles({
    '/assistant-form/': 'dist/browser',
    '/plugins/': 'examples/plugins',
    '/playground/': 'examples/playground/dist',
    '/': 'examples/portal',
  }),
);
