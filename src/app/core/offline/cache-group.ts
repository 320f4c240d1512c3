interface Manifest {
  readonly assetGroups: readonly { readonly name: string; readonly urls: readonly string[] }[];
}

/** Reads a file to its end, and tells whether it came. */
type Load = (url: string) => Promise<boolean>;

/** Few enough to leave connections free for the reader. */
const LANES = 3;

/**
 * Has the service worker keep a lazy group of ngsw-config.json whole. By itself it keeps only the
 * files that happen to be asked for after it has taken over the page. They are kept for the
 * release that `load` is answered from.
 */
export async function cacheGroup(name: string, load: Load = loadHere): Promise<void> {
  if (!('serviceWorker' in navigator)) return;
  const { serviceWorker } = navigator;
  if (!serviceWorker.controller) {
    await new Promise((resolve) => serviceWorker.addEventListener('controllerchange', resolve));
  }
  const resumeLater = (): void => {
    addEventListener('online', () => void cacheGroup(name, load), { once: true });
  };
  if (navigator.onLine) await fetchAbsent(name, load).catch(resumeLater);
  else resumeLater();
}

async function loadHere(url: string): Promise<boolean> {
  const file = await fetch(url);
  await file.arrayBuffer();
  return file.ok;
}

async function fetchAbsent(group: string, load: Load): Promise<void> {
  const response = await fetch('ngsw.json', { cache: 'no-cache' });
  const { assetGroups } = (await response.json()) as Manifest;
  const kept = await keptAddresses();
  const absent = (assetGroups.find(({ name }) => name === group)?.urls ?? [])
    .filter((url) => !kept.has(new URL(url, document.baseURI).href))
    .values();
  // The lanes share one iterator, so each file is taken once.
  const lane = async (): Promise<void> => {
    for (const url of absent) {
      // With no network, the worker answers with an error of its own.
      if (!(await load(url)) && !navigator.onLine) throw new Error('Offline');
    }
  };
  await Promise.all(Array.from({ length: LANES }, lane));
}

/** The address of every file in this site's caches. */
export async function keptAddresses(): Promise<Set<string>> {
  const names = await caches.keys();
  const requests = await Promise.all(names.map(async (name) => (await caches.open(name)).keys()));
  return new Set(requests.flat().map(({ url }) => url));
}
