// npm runs `prepare` after an install in a clone, which needs no build, and when another project installs this package
// from git, which does. Only in the second case is npm's project another folder.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const project = process.env.npm_config_local_prefix ?? process.env.INIT_CWD ?? '.';
if (realpathSync(project) !== realpathSync('.')) execSync('npm run build', { stdio: 'inherit' });
