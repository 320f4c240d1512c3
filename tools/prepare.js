// npm runs `prepare` after an install in the checkout, before `npm pack`, and in the clone that it
// makes to install from a git URL. Only the last two need the app built.
import { execSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';

const { npm_command: command = '', npm_config_local_prefix: project = '.' } = process.env;
const isPacking = ['pack', 'publish'].includes(command);
const isDependency = realpathSync(project) !== realpathSync('.');

if (isPacking || isDependency) {
  // The build's log goes to stderr, because scripts read the tarball's name from stdout.
  /** @type {import('node:child_process').ExecSyncOptions} */
  const options = { stdio: ['ignore', 2, 2] };
  // A fresh clone has no build tools, and a global install does not put them here.
  if (!existsSync('node_modules/@angular/build'))
    execSync('npm ci --prefix . --include=dev --no-global --no-dry-run --ignore-scripts', options);
  execSync('node node_modules/@angular/cli/bin/ng.js build', options);
}
