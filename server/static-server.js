import { createServer } from 'node:http';
import compression from 'compression';
import sirv from 'sirv';

const HASHED_FILE = /-[A-Z\d]{8}\.(js|css)$/;

/**
 * Serves a built single-page app with compression and deep links.
 * @param {string} directory
 * @returns {import('node:http').Server}
 */
export function createStaticServer(directory) {
  const compress = /** @type {import('sirv').RequestHandler} */ (compression());
  // With `dev`, files are looked up as they are asked for, so an upgrade under a running server is safe.
  const serve = sirv(directory, { dev: true, single: true, etag: true, setHeaders });
  return createServer((request, response) => {
    // Nothing here is read in parts, and a backward range would make sirv throw.
    delete request.headers.range;
    compress(request, response, () => {
      serve(request, response);
    });
  });
}

/**
 * @param {import('node:http').ServerResponse} response
 * @param {string} path
 */
function setHeaders(response, path) {
  const lifetime = HASHED_FILE.test(path) ? 'max-age=31536000, immutable' : 'no-cache';
  response.setHeader('Cache-Control', lifetime);
  // By its extension, a lesson's code would be taken for video and go uncompressed.
  if (path.endsWith('.ts')) response.setHeader('Content-Type', 'text/plain; charset=utf-8');
}
