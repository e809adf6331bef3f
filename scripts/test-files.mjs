import { readdirSync } from 'node:fs';

const slashed = (path) => path.replaceAll('\\', '/').replace(/^\.\//, '');

/** The test files in `folder` whose path holds one of `parts`, or all of them if there are no parts. */
export const testFiles = (folder, parts) =>
  readdirSync(folder, { recursive: true })
    .map((name) => slashed(`${folder}/${name}`))
    .filter((path) => /\.test\.(ts|mjs)$/.test(path))
    .filter((path) => parts.length === 0 || parts.some((part) => path.includes(slashed(part))))
    .sort();
