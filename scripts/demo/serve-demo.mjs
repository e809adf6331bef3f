import { createServer } from 'node:http';
import { withAnswers } from './answers.mjs';

/**
 * Serves on loopback. PORT chooses the port; without it, a free one replaces 8000 if that is taken. With ENDPOINT and
 * MODEL, and API_KEY where one is needed, the portal also shows that model's answers.
 */
export async function serveDemo(handler) {
  const server = createServer(process.env.ENDPOINT ? await withAnswers(handler, process.env) : handler);
  server.on('listening', () => console.log(`The demo is at http://127.0.0.1:${server.address().port}/`));
  server.once('error', (error) => {
    if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
    server.listen(0, '127.0.0.1');
  });
  server.listen(Number(process.env.PORT ?? 8000), '127.0.0.1');
}
