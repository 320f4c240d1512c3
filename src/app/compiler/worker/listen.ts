import { Request } from '../protocol';
import {
  downloadAsset,
  DownloadError,
  hasPackages,
  importAsset,
  reply,
  reportActivity,
} from './download';

/** The part of the worker that imports TypeScript, and so starts only once that has arrived. */
export interface Server {
  readonly answer: (request: Request) => Promise<unknown>;
  /** Does the work that every first request would have to. */
  readonly warmUp: () => Promise<unknown>;
}

let provide: (server: Server) => void;
const provided = new Promise<Server>((resolve) => (provide = resolve));
const server = Promise.all([provided, importAsset('typescript'), downloadAsset('libraries')]).then(
  ([started]) => started,
);
let wasAsked = false;

// At once, because a message that comes before there is a listener is lost.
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

/** Has the page's requests answered, those that are waiting too, for as long as this worker lives. */
export function answerWith(started: Server): void {
  provide(started);
}
