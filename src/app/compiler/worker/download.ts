import { ASSET_BYTES, ASSETS } from '../../../../generated/manifest';
import { Reply } from '../protocol';
import { Asset } from './needs';

export class DownloadError extends Error {}

const downloads = new Map<string, Promise<unknown>>();

/** The downloads since the worker last had none under way. Bytes are those after decompression. */
const batch = { pending: 0, expectedBytes: 0, receivedBytes: 0 };

/** Sends a message to the page. */
export function reply(message: Reply): void {
  postMessage(message);
}

/** Tells the page whether the worker is waiting for the network, and how far that has come. */
export function reportActivity(): void {
  const { pending, expectedBytes, receivedBytes } = batch;
  const progress = expectedBytes > 0 ? Math.min(receivedBytes / expectedBytes, 1) : undefined;
  reply(pending > 0 ? { kind: 'downloading', progress } : { kind: 'working' });
}

/** Loads something once, and has the page wait for it as for the network. */
export function download<T>(name: string, load: () => Promise<T>): Promise<T> {
  if (!downloads.has(name)) downloads.set(name, track(name, load));
  return downloads.get(name) as Promise<T>;
}

/** Whether any program has needed a package. */
export function hasPackages(): boolean {
  return [...downloads.keys()].some((name) => name.startsWith('package-'));
}

/** The text of a generated file. */
export function downloadAsset(asset: Asset): Promise<string> {
  return download(asset, async () => {
    const decoder = new TextDecoder();
    const chunks = await fetchAsset(asset);
    return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('');
  });
}

/** The exports of a generated module. It is fetched first, because `import` reports no progress. */
export function importAsset(asset: Asset): Promise<unknown> {
  return download(`import ${asset}`, async (): Promise<unknown> => {
    const script = new Blob(await fetchAsset(asset), { type: 'text/javascript' });
    const url = URL.createObjectURL(script);
    return import(/* @vite-ignore */ url).finally(() => URL.revokeObjectURL(url));
  });
}

async function track<T>(name: string, load: () => Promise<T>): Promise<T> {
  if (batch.pending++ === 0) batch.expectedBytes = batch.receivedBytes = 0;
  reportActivity();
  try {
    return await load();
  } catch (cause) {
    throw new DownloadError(name, { cause });
  } finally {
    batch.pending--;
    reportActivity();
  }
}

async function fetchAsset(asset: Asset): Promise<Uint8Array<ArrayBuffer>[]> {
  batch.expectedBytes += ASSET_BYTES[asset];
  const { ok, headers, body } = await fetch(`compiler/${ASSETS[asset]}`);
  // Some hosts answer a missing file with the app's page.
  if (!ok || !body || headers.get('Content-Type')?.includes('html')) throw new Error('Not found');
  const reader = body.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    batch.receivedBytes += read.value.length;
    reportActivity();
  }
  return chunks;
}
