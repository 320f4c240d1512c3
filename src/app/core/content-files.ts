import { HttpClient } from '@angular/common/http';
import { inject, Injectable, isDevMode } from '@angular/core';
import { firstValueFrom } from 'rxjs';

/** The files of one name, by the folder that each is in. */
type Bundle = Readonly<Record<string, string | undefined>>;

/**
 * Fetches the plain files of src/content, each once. The production build also has a bundle for
 * each file name, which search reads and which is kept for offline use.
 */
@Injectable({ providedIn: 'root' })
export class ContentFiles {
  private readonly http = inject(HttpClient);
  private readonly files = new Map<string, Promise<string>>();
  private readonly bundles = new Map<string, Promise<Bundle>>();

  /** Some files of one folder, by name. */
  async read<Name extends string>(
    folder: string,
    names: readonly Name[],
  ): Promise<Record<Name, string>> {
    const entries = names.map(async (name) => [name, await this.readFile(folder, name)]);
    return Object.fromEntries(await Promise.all(entries)) as Record<Name, string>;
  }

  /** The file of one name in each of many folders, in one request. */
  async readEach(folders: readonly string[], name: string): Promise<string[]> {
    if (!isDevMode()) await this.bundle(name);
    return Promise.all(folders.map((folder) => this.readFile(folder, name)));
  }

  private readFile(folder: string, name: string): Promise<string> {
    return once(this.files, `${folder}/${name}`, async () => {
      const isBundled = this.bundles.has(name) || (await isKept(bundleUrl(name)));
      const bundled = isBundled ? (await this.bundle(name))[folder] : undefined;
      return bundled ?? this.fetch(`content/${folder}/${name}`);
    });
  }

  private bundle(name: string): Promise<Bundle> {
    return once(this.bundles, name, () => firstValueFrom(this.http.get<Bundle>(bundleUrl(name))));
  }

  private async fetch(url: string): Promise<string> {
    const text = await firstValueFrom(this.http.get(url, { responseType: 'text' }));
    // A host that serves deep links answers with the app's own page for a file that it lacks.
    if (/^\s*<(!doctype|html)/i.test(text)) throw new SyntaxError(`${url} is missing`);
    return text;
  }
}

function bundleUrl(name: string): string {
  return `content/all.${name}.json`;
}

/** Whether the service worker would answer from its cache. */
async function isKept(url: string): Promise<boolean> {
  const browser = globalThis as { navigator?: Partial<Navigator> };
  if (!browser.navigator?.serviceWorker?.controller) return false;
  return (await caches.match(url, { ignoreVary: true })) !== undefined;
}

/** Remembers a result, but not a failure. */
function once<T>(cache: Map<string, Promise<T>>, key: string, load: () => Promise<T>): Promise<T> {
  let result = cache.get(key);
  if (!result) {
    cache.set(key, (result = load()));
    result.catch(() => cache.delete(key));
  }
  return result;
}
