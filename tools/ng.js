// The Angular CLI, with flags that npm and NODE_OPTIONS cannot pass to Node.
import { spawnSync } from 'node:child_process';
import { NG } from './test-flags.js';

const { status } = spawnSync(process.execPath, [...NG, ...process.argv.slice(2)], {
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
