import { createReadStream, existsSync, readdirSync, statSync } from 'node:fs';
import { extname, join, normalize, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** @param {string} file @returns {string} its path from the root of the checkout */
export const inCheckout = (file) => relative(root, file).replaceAll('\\', '/');

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.ofd': 'application/ofd',
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.xml': 'application/xml',
};

/** @param {string} file @returns {string} */
export const contentType = (file) => TYPES[extname(file)] ?? 'application/octet-stream';

/**
 * Answers with the file at `path` below `folder`, or with 404.
 * @param {string} folder @param {string} path @param {import('node:http').ServerResponse} response
 */
export function sendFile(folder, path, response) {
  const file = join(folder, normalize(`/${path}`), path.endsWith('/') ? 'index.html' : '');
  const stats = existsSync(file) && statSync(file);
  if (!stats || !stats.isFile()) return void response.writeHead(404).end('Not found');
  response.writeHead(200, { 'content-type': contentType(file), 'content-length': stats.size });
  createReadStream(file).pipe(response);
}

/**
 * The files below a folder, sorted, as paths from the root of the checkout.
 * @param {string} folder @returns {string[]}
 */
export function filesIn(folder) {
  if (!existsSync(resolve(root, folder))) return [];
  return readdirSync(resolve(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => inCheckout(join(entry.parentPath, entry.name)))
    .sort();
}
