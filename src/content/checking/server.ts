import { afterCheck } from './run';

/** A JSON reply, a status with no body, or a lost connection. */
type Reply = { readonly json: unknown; readonly status?: number } | number | 'offline';

interface Server {
  /** Each request so far, such as `GET /menu.json`. */
  readonly requests: string[];
  /** The text of each request's body, where it had one. */
  readonly bodies: string[];
}

/**
 * Notes every request of `fetch` and `HttpClient` until the check ends. Paths in `replies`, such as
 * `/menu.json`, are answered from there, and others from the answer's own files.
 */
export function serve(replies: Readonly<Record<string, Reply | undefined>> = {}): Server {
  const server: Server = { requests: [], bodies: [] };
  const original = globalThis.fetch;
  afterCheck(() => (globalThis.fetch = original));

  globalThis.fetch = async (input, init) => {
    const { pathname, search } = new URL(
      input instanceof Request ? input.url : input,
      'http://localhost',
    );
    server.requests.push(`${init?.method?.toUpperCase() ?? 'GET'} ${pathname}${search}`);
    if (typeof init?.body === 'string') server.bodies.push(init.body);
    const response = await original(input, init);
    const reply = replies[pathname];
    if (reply === undefined) return response;
    if (reply === 'offline') throw new TypeError('Failed to fetch');
    return typeof reply === 'number'
      ? new Response(null, { status: reply })
      : new Response(JSON.stringify(reply.json), {
          status: reply.status,
          headers: { 'Content-Type': 'application/json' },
        });
  };
  return server;
}
