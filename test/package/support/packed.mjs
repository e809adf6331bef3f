import { dirname, join } from 'node:path';

export const TARBALL = process.env.PACKAGE_TARBALL;
if (!TARBALL) throw new Error('Run these tests with: npm run test:package');

/** A folder outside the clone, which lasts for the run. */
export const WORK = dirname(TARBALL);
/** A project that has installed the tarball and nothing else. */
export const CONSUMER = join(WORK, 'consumer');
export const PACKAGE = join(CONSUMER, 'node_modules/assistant-form');
