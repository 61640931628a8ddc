// Runs before the build when npm installs or packs Vereda. It matters only to `npm install --global git+URL`,
// where npm installs no build tools, and links the package to a clone that it then deletes
// (npm/cli issues 8440 and 3692).
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const clone = realpathSync('.');

if (process.env.npm_config_global === 'true' && basename(clone).startsWith('git-clone')) {
  if (!existsSync('node_modules')) {
    execSync('npm ci --global=false --prefix . --include=dev --ignore-scripts --no-audit', {
      stdio: 'inherit',
    });
  }
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const installed = join(process.env.npm_config_global_prefix, modules, 'vereda');
  if (existsSync(installed) && lstatSync(installed).isSymbolicLink() && realpathSync(installed) === clone) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
