interface Manifest {
  readonly assetGroups: readonly { readonly name: string; readonly urls: readonly string[] }[];
}

/** Few enough to leave connections free for the reader. */
const LANES = 3;

/**
 * Has the service worker keep a lazy group of ngsw-config.json whole. By itself it keeps only the
 * files that happen to be asked for after it has taken over the page.
 */
export async function cacheGroup(name: string): Promise<void> {
  if (!('serviceWorker' in navigator) || !navigator.onLine) return;
  const { serviceWorker } = navigator;
  if (!serviceWorker.controller) {
    await new Promise((resolve) => serviceWorker.addEventListener('controllerchange', resolve));
  }
  try {
    const { assetGroups } = (await (
      await fetch('ngsw.json', { cache: 'no-cache' })
    ).json()) as Manifest;
    const urls = assetGroups.find((group) => group.name === name)?.urls.values() ?? [];
    // The lanes share one iterator, so each file is taken once.
    const lane = async (): Promise<void> => {
      for (const url of urls) if (!(await caches.match(url))) await (await fetch(url)).blob();
    };
    await Promise.all(Array.from({ length: LANES }, lane));
  } catch {
    // Offline: the next visit tries again.
  }
}
