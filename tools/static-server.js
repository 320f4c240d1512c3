import { createServer } from 'node:http';
import compression from 'compression';
import sirv from 'sirv';

/**
 * Serves a built single-page app with compression and deep links.
 * @param {string} directory
 * @returns {import('node:http').Server}
 */
export function createStaticServer(directory) {
  const compress = /** @type {import('sirv').RequestHandler} */ (compression());
  const serve = sirv(directory, { single: true, etag: true });
  return createServer((request, response) => {
    compress(request, response, () => {
      serve(request, response);
    });
  });
}
