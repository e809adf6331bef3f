import { main } from './main.js';

const { stdin, stdout, stderr, env } = process;
for (const stream of [stdout, stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early, and the verdict of the command still stands.
    if (error.code === 'EPIPE') return;
    if (stream === stdout) stderr.write(`assistant-form: the output could not be written: ${error.message}\n`);
    process.exit(1);
  });
}

const interrupted = (): Promise<void> =>
  new Promise((resolve) => ['SIGINT', 'SIGTERM'].forEach((signal) => process.once(signal, () => resolve())));

// No top-level await: the chunks that a command loads import this module in turn, and would wait for it forever.
void main(process.argv.slice(2), { stdin, stdout, stderr, env, interrupted }).then((code) => (process.exitCode = code));
