// Answers requests with the files of the built explorer, and nothing else.
import { readFileSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';

const FOLDER = path.join(import.meta.dirname, '../dist/site');

/** @type {Record<string, string>} */
const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

/**
 * The files are read once, here, so no request ever reaches the file system.
 * @returns {import('node:http').RequestListener}
 */
export function site() {
  const names = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' });
  const files = new Map(
    names
      .filter((name) => statSync(path.join(FOLDER, name)).isFile())
      .map((name) => [
        encodeURI(`/${name.replaceAll(path.sep, '/')}`),
        { content: readFileSync(path.join(FOLDER, name)), type: TYPES[path.extname(name)] },
      ]),
  );
  return (request, response) => {
    const [address] = (request.url ?? '/').split('?');
    const file = files.get(address === '/' ? '/index.html' : address);
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { allow: 'GET, HEAD' }).end();
    } else if (!file) {
      response.writeHead(404, { 'content-type': TYPES['.txt'] }).end('Not found\n');
    } else {
      response.writeHead(200, {
        'content-type': file.type ?? 'application/octet-stream',
        'content-length': file.content.length,
        'cache-control': address.startsWith('/assets/') ? 'max-age=31536000' : 'no-cache',
        'x-content-type-options': 'nosniff',
      });
      response.end(file.content);
    }
  };
}
