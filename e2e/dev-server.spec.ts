import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { NG } from '../tools/test-flags.js';
import { expect, test } from './fixtures';

// The dev server resolves imports and serves assets in its own way, so a sound build proves nothing of it.
test('under ng serve, a lesson loads and its exercise is graded', async ({ page }) => {
  test.setTimeout(360_000);
  const server = spawn('node', [...NG, 'serve', '--port', '0'], {
    // The production build has checked the types.
    env: { ...process.env, NG_BUILD_TYPE_CHECK: '0' },
  });
  let log = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (text: Buffer) => (log += stripVTControlCharacters(text.toString())));
  try {
    await expect.poll(() => log, { timeout: 240_000 }).toMatch(/Local: +http\S+\/|exception/);
    const [, address] = /Local: +(http\S+)/.exec(log) ?? [];
    expect(address, log).toBeDefined();

    await page.goto(`${address ?? ''}classes/accessors`);
    await page.getByTestId('exercise-check').click({ timeout: 60_000 });
    await expect(page.getByTestId('check-result').first()).toBeVisible({ timeout: 60_000 });
    await expect(page.getByTestId('exercise')).toContainText('should throw an error');
  } finally {
    server.kill();
  }
});
