// Serves the portal with the examples, and the playground, as they are built.
import { demoHandler, serveDemo } from './demo/serve-demo.mjs';

serveDemo(await demoHandler('examples/playground/dist'));
