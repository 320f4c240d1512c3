import { createServer, STATUS_CODES } from 'node:http';
import { posix } from 'node:path';
import compression from 'compression';
import send from 'send';

/** @import { IncomingMessage, Server, ServerResponse } from 'node:http' */
/** @typedef {(request: IncomingMessage, response: ServerResponse, next: () => void) => void} Middleware */

const HASHED_FILE = /-([A-Z\d]{8}|[a-f\d]{8})\.(js|css|json)$/;

/** The page for an address that has no file of its own. */
const APP_SHELL = '/index.csr.html';

/**
 * Serves a built app with compression and deep links.
 * Files are looked up as they are asked for, so an upgrade under a running server is safe.
 * @param {string} root
 * @returns {Server}
 */
export function createStaticServer(root) {
  const compress = /** @type {Middleware} */ (compression());
  return createServer((request, response) => {
    const [path = '/'] = (request.url ?? '/').split('?', 1);

    /** @param {string} file @param {string} [fallback] */
    const serve = (file, fallback) => {
      send(request, file, { root, index: false, acceptRanges: false })
        .on('headers', setHeaders)
        .on('directory', () => refuse(response, 404))
        .on('error', (/** @type {{ status: number }} */ { status }) => {
          if (fallback && status === 404) serve(fallback);
          else refuse(response, status);
        })
        .pipe(response);
    };

    compress(request, response, () => {
      // A missing script must not be answered with a page.
      if (posix.extname(path)) serve(path);
      else serve(`${path}/index.html`, APP_SHELL);
    });
  });
}

/**
 * @param {ServerResponse} response
 * @param {string} path
 */
function setHeaders(response, path) {
  const lifetime = HASHED_FILE.test(path) ? 'max-age=31536000, immutable' : 'no-cache';
  response.setHeader('Cache-Control', lifetime);
  // By its extension, a lesson's code would be taken for video and go uncompressed.
  if (path.endsWith('.ts')) response.setHeader('Content-Type', 'text/plain; charset=utf-8');
}

/**
 * @param {ServerResponse} response
 * @param {number} status
 */
function refuse(response, status) {
  if (response.headersSent) {
    response.destroy();
    return;
  }
  for (const name of response.getHeaderNames()) response.removeHeader(name);
  response.writeHead(status, { 'Content-Type': 'text/plain' }).end(STATUS_CODES[status]);
}
