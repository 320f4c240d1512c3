interface Manifest {
  readonly assetGroups: readonly { readonly name: string; readonly urls: readonly string[] }[];
}

/**
 * Has the service worker keep a lazy group of ngsw-config.json whole. By itself it keeps only the
 * files that happen to be asked for after it has taken over the page.
 */
export async function cacheGroup(name: string): Promise<void> {
  if (!('serviceWorker' in navigator)) return;
  const { serviceWorker } = navigator;
  if (!serviceWorker.controller) {
    await new Promise((resolve) => serviceWorker.addEventListener('controllerchange', resolve));
  }
  try {
    const { assetGroups } = (await (await fetch('ngsw.json')).json()) as Manifest;
    for (const url of assetGroups.find((group) => group.name === name)?.urls ?? [])
      await (await fetch(url, { priority: 'low' })).blob();
  } catch {
    // Offline: the next visit tries again.
  }
}
