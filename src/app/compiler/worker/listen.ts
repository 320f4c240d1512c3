import { Request } from '../protocol';
import {
  download,
  downloadAsset,
  DownloadError,
  hasPackages,
  reply,
  reportActivity,
} from './download';
import { loadTypeScript } from './loaded-typescript';

/** The part of the worker that imports TypeScript. */
export interface Server {
  readonly answer: (request: Request) => Promise<unknown>;
  /** Does the work that every first request would have to. */
  readonly warmUp: () => Promise<unknown>;
}

/** Downloads the compiler at once, and answers the page's requests for as long as this worker lives. */
export function listen(loadServer: () => Promise<{ default: Server }>): void {
  const server = Promise.all([
    loadTypeScript().then(() => download('server', loadServer)),
    downloadAsset('libraries'),
  ]).then(([loaded]) => loaded.default);
  let wasAsked = false;

  addEventListener('message', ({ data }: MessageEvent<Request>) => {
    wasAsked = true;
    reportActivity();
    server
      .then(({ answer }) => answer(data))
      .then(
        (value) => reply({ kind: 'answer', value, hasPackages: hasPackages() }),
        (error: unknown) =>
          reply({
            kind: 'failed',
            reason: error instanceof DownloadError ? 'unreachable' : 'crashed',
          }),
      );
  });

  // The first request meets the same failure, and reports it.
  server.then(({ warmUp }) => (wasAsked ? undefined : warmUp())).catch(() => undefined);
}
