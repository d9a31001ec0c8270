import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { contentType } from '../../../scripts/lib/files.js';
import { rangeOf } from '../../support/ranges.js';
import { startSite } from '../../support/site.js';
import { ENV } from './install.js';

/**
 * A site with `folder` under the path `prefix`, and nothing anywhere else. It honours Range unless it `ignoresRange`.
 * `page` stands for its index.html.
 * `sent` lists its answers as `{ path, body }`, and `missing` the paths that it did not have.
 */
export async function serveFolder(folder, prefix = '/', { page, headers, ignoresRange } = {}) {
  const [sent, missing] = [[], []];
  const site = await startSite((path) => (request, response) => {
    const file = join(folder, path.slice(prefix.length), path.endsWith('/') ? 'index.html' : '');
    const exists = path.startsWith(prefix) && statSync(file, { throwIfNoEntry: false })?.isFile();
    const bytes = page && path === prefix ? Buffer.from(page) : exists && readFileSync(file);
    if (!bytes) {
      missing.push(path);
      return response.writeHead(404).end();
    }
    const answer = rangeOf(ignoresRange ? { headers: {} } : request, bytes);
    sent.push({ path, body: answer.body });
    response.writeHead(answer.status, { 'content-type': contentType(file), ...answer.headers, ...headers });
    response.end(answer.body);
  });
  return { ...site, sent, missing };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a program, and waits until it prints a match of `ready`. `stop` ends it with all that it started. */
export async function startProgram(program, args, { ready, cwd, env, stdio = [] }) {
  const child = spawn(program, args, {
    cwd,
    env: { ...ENV, ...env },
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe', ...stdio],
  });
  const ended = once(child, 'exit');
  const kill = () => {
    try {
      process.kill(-child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  process.once('exit', kill);
  let log = '';
  const match = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => ready?.test((log += text)) && resolve(ready.exec(log)));
    }
    ended.then(() => reject(new Error(`${program} ended early:\n${log}`)), reject);
    if (!ready) resolve();
  });
  const stop = async () => {
    process.off('exit', kill);
    kill();
    await ended;
  };
  return { match, child, stop, log: () => log };
}
