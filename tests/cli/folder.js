import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { emptyFolder } from '../package/support/install.js';
import { INVOICE } from '../package/support/invoice.js';
import { root } from '../support/site.js';

export const CLI = join(root, 'pkg/cli.js');

/** A folder with these files, and the command to run in it. */
export function folderWith(files = { 'invoice.pdf': INVOICE.bytes }) {
  const cwd = emptyFolder('cli');
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), bytes);
  }
  const spawn = (program, args, input, locale = 'C') =>
    spawnSync(program, args, {
      cwd,
      input,
      encoding: 'utf8',
      timeout: 300_000,
      env: { ...process.env, TERM: 'xterm', LC_ALL: locale },
    });
  return {
    cwd,
    spawn,
    run: (line, input, locale) => spawn(process.execPath, [CLI, ...line.split(' ').filter(Boolean)], input, locale),
    read: (name) => readFileSync(join(cwd, name)),
    list: (name) => readdirSync(join(cwd, name)).sort(),
  };
}
