import { inject } from '@angular/core';
import { SwUpdate } from '@angular/service-worker';
import { cacheGroup, keptAddresses } from './cache-group';

/** An empty cache that outlasts a release's own, in case the tab closes before the new compiler is in. */
const MARKER = 'kata:had-compiler';

/**
 * Fetches each release's compiler for a reader who had an earlier one. The service worker renews only
 * files that keep their names, and the compiler's names hold hashes.
 */
export function keepCompilerAcrossReleases(): void {
  const updates = inject(SwUpdate);
  if (!updates.isEnabled) return;
  void renew(() => cacheGroup('compiler'));
  updates.versionUpdates.subscribe(({ type }) => {
    if (type === 'VERSION_READY') void renew(cacheForLatestRelease);
  });
}

async function renew(cache: () => Promise<void>): Promise<void> {
  if (await hadCompiler().catch(() => false)) await cache();
}

async function hadCompiler(): Promise<boolean> {
  if (await caches.has(MARKER)) return true;
  const hasWorker = [...(await keptAddresses())].some((url) => /\/worker-\w+\.js$/.test(url));
  if (hasWorker) await caches.open(MARKER);
  return hasWorker;
}

/** The service worker holds this tab to its old release, but gives a new frame the latest. */
async function cacheForLatestRelease(): Promise<void> {
  const frame = document.createElement('iframe');
  frame.hidden = true;
  frame.src = 'assets/icon.svg';
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  if (frame.contentWindow) await cacheGroup('compiler', frame.contentWindow);
  frame.remove();
}
