import { ASSETS } from '../../../../generated/manifest';
import { Reply } from '../protocol';
import { Asset } from './needs';

export class DownloadError extends Error {}

const downloads = new Map<string, unknown>();

/** Sends a message to the page. */
export function reply(message: Reply): void {
  postMessage(message);
}

/** Loads something once, and has the page wait for it as for the network. */
export async function download<T>(name: string, load: () => Promise<T>): Promise<T> {
  if (!downloads.has(name)) {
    reply({ kind: 'downloading' });
    downloads.set(name, await load().catch(() => Promise.reject(new DownloadError(name))));
    reply({ kind: 'working' });
  }
  return downloads.get(name) as T;
}

/** The text of a generated file. */
export function downloadAsset(asset: Asset): Promise<string> {
  return download(asset, async () => {
    const response = await fetch(`compiler/${ASSETS[asset]}`);
    if (!response.ok) throw new Error(response.statusText);
    return response.text();
  });
}
