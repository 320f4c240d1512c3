import { inject } from '@angular/core';
import { SwUpdate } from '@angular/service-worker';
import { cacheGroup, keptAddresses } from './cache-group';
import { loadFromLatestRelease } from './latest-release';

/** The lazy groups of ngsw-config.json, each with a file that shows it to have been used. */
const GROUPS = {
  compiler: /\/worker-\w+\.js$/,
  packages: /\/compiler\/package-[^/]+$/,
};

/**
 * Fetches each release's compiler and packages for a reader who had earlier ones. The service worker
 * renews only files that keep their names, and these names hold hashes.
 */
export function keepCompilerAcrossReleases(): void {
  const updates = inject(SwUpdate);
  if (!updates.isEnabled) return;
  void renew(cacheGroup);
  updates.versionUpdates.subscribe(({ type }) => {
    if (type === 'VERSION_READY') void renew((group) => cacheGroup(group, loadFromLatestRelease));
  });
}

async function renew(cache: (group: string) => Promise<void>): Promise<void> {
  for (const group of await usedGroups().catch(() => [])) await cache(group);
}

async function usedGroups(): Promise<string[]> {
  const kept = [...(await keptAddresses())];
  const used: string[] = [];
  for (const [group, sign] of Object.entries(GROUPS)) {
    // An empty cache that outlasts a release's own, in case the tab closes before the new files are in.
    const marker = `kata:had-${group}`;
    if (kept.some((url) => sign.test(url))) await caches.open(marker);
    if (await caches.has(marker)) used.push(group);
  }
  return used;
}
