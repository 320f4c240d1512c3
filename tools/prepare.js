// npm runs `prepare` after an install in the checkout, before `npm pack`, and in the clone that it
// makes to install from a git URL. All need generated/, and the last two the app built.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_command: command = '', npm_config_local_prefix: project = '.' } = process.env;
const isPacking = ['pack', 'publish'].includes(command);
const isDependency = realpathSync(project) !== realpathSync('.');

/**
 * In a global install from git, npm links the package's place to its temporary clone, unpacks
 * through the link and then deletes the clone. A real folder in that place survives.
 */
function unlinkTemporaryClone() {
  const { npm_config_global: isGlobal, npm_config_global_prefix: prefix = '' } = process.env;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'kata');
  const here = realpathSync('.');
  if (!isGlobal || !basename(here).startsWith('git-clone')) return;
  if (!existsSync(place) || realpathSync(place) !== here) return;
  unlinkSync(place);
  mkdirSync(place);
}

// npm runs this twice in a clone. The first time, it sets this variable and is not yet packing.
const isPreparingClone = '_PACOTE_NO_PREPARE_' in process.env;

const needsBuild = isPacking || (isDependency && !isPreparingClone);

// Logs go to stderr, because scripts read the tarball's name from stdout.
/** @type {import('node:child_process').ExecSyncOptions} */
const options = { stdio: ['ignore', 2, 2] };
const hasBuildTools = () => existsSync('node_modules/@angular/build');

if (needsBuild) {
  unlinkTemporaryClone();
  // A fresh clone has no build tools, and a global install does not put them here.
  if (!hasBuildTools())
    execSync('npm ci --prefix . --include=dev --no-global --no-dry-run --ignore-scripts', options);
}
if (hasBuildTools()) execSync('node tools/generate/index.js', options);
if (needsBuild) execSync('node node_modules/@angular/cli/bin/ng.js build', options);
