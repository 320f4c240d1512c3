import type { Send } from '../messages';

const ORIGIN = 'http://localhost';
const TYPES: Record<string, string | undefined> = {
  css: 'text/css',
  html: 'text/html',
  json: 'application/json',
};

/** Answers `fetch` from the program's own files, by path, and with 404 for anything else. */
export function serveFiles(files: Readonly<Record<string, string | undefined>>, send: Send): void {
  const fetch = async (input: RequestInfo | URL, init?: RequestInit): Promise<Response> => {
    const url = new URL(input instanceof Request ? input.url : input, ORIGIN);
    const signal = init?.signal ?? (input instanceof Request ? input.signal : undefined);
    // An answer never comes in the same turn, or code that forgets to wait would seem to work.
    await new Promise((resolve) => setTimeout(resolve));
    signal?.throwIfAborted();

    // The frame's policy is what blocks the network. This only explains it.
    if (url.origin !== ORIGIN) send({ kind: 'network', text: url.origin });
    const path = Object.keys(files).find((name) => new URL(name, ORIGIN).pathname === url.pathname);
    const text = url.origin === ORIGIN && path ? files[path] : undefined;
    const type = TYPES[url.pathname.replace(/.*\./, '')] ?? 'text/plain';
    const response =
      text === undefined
        ? new Response('Not Found', { status: 404, statusText: 'Not Found' })
        : new Response(text, { statusText: 'OK', headers: { 'Content-Type': type } });
    return Object.defineProperty(response, 'url', { value: url.href });
  };
  Object.assign(globalThis, { fetch });
}
