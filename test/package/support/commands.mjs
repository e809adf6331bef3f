import { execFile } from 'node:child_process';

/** For each child process: no telemetry, no update checks, and no sign that it runs inside a test. */
export const QUIET_ENV = {
  ...process.env,
  NODE_TEST_CONTEXT: undefined,
  NG_CLI_ANALYTICS: 'false',
  NG_DISABLE_VERSION_CHECK: 'true',
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Resolves to what the command printed, and rejects with that if it fails. */
export function run(cwd, command, ...args) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: QUIET_ENV, timeout: 900_000, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      if (error)
        reject(new Error(`${command} ${args.join(' ')} failed (${error.code ?? error.signal}):\n${stdout}${stderr}`));
      else resolve(stdout + stderr);
    });
  });
}

export const node = (cwd, ...args) => run(cwd, process.execPath, ...args);

// On Windows `npm` is a batch file, which needs a shell.
export const npm = (cwd, ...args) =>
  process.env.npm_execpath ? node(cwd, process.env.npm_execpath, ...args) : run(cwd, 'npm', ...args);

export const install = (cwd, ...packages) => npm(cwd, 'install', '--ignore-scripts', '--prefer-offline', ...packages);
