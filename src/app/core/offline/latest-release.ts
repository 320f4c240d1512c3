const SCRIPT = `onmessage = ({ data }) => fetch(data)
  .then((file) => file.arrayBuffer().then(() => file.ok))
  .catch(() => false)
  .then((ok) => postMessage(ok));`;

/**
 * Loads a file as a new visitor would, and tells whether it came. The service worker holds this tab,
 * and any worker whose script it serves, to the old release. A worker made from a blob is new to it.
 */
export async function loadFromLatestRelease(url: string): Promise<boolean> {
  const script = URL.createObjectURL(new Blob([SCRIPT], { type: 'text/javascript' }));
  const worker = new Worker(script);
  const hasCome = await new Promise<boolean>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<boolean>) => resolve(data);
    worker.onerror = () => resolve(false);
    worker.postMessage(new URL(url, document.baseURI).href);
  });
  worker.terminate();
  URL.revokeObjectURL(script);
  return hasCome;
}
