import { createHash } from 'node:crypto';
import { expect, test } from '@playwright/test';
import { FRAME_SCRIPT } from '../src/app/compiler/sandbox/frame';
import { PAGE_FRAME_SCRIPT } from '../src/app/compiler/sandbox/page-frame';
import { read } from './support/node-compiler';

const hashOf = (script: string) =>
  `'sha256-${createHash('sha256').update(script).digest('base64')}'`;

test('the policy allows the app’s files, its own inline scripts, the preview’s blobs and no other code', () => {
  const page = read('src/index.html');
  const [, inline = ''] = /<script>(.*?)<\/script>/s.exec(page) ?? [];
  expect(/script-src [^;]*/.exec(page)?.[0]).toBe(
    `script-src 'self' blob: ${hashOf(inline)} ${hashOf(FRAME_SCRIPT)} ${hashOf(PAGE_FRAME_SCRIPT)}`,
  );
});
