import { isUtf8 } from 'node:buffer';
import { readdirSync, statSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { MAX_FILE_BYTES } from '../document/source.js';

export const STANDARD_INPUT = '-';

export interface Input {
  /** For messages and for naming pictures. */
  name: string;
  /** Bytes, where a name on the disk may not be UTF-8. */
  path: string | Buffer;
}

export function isFolder(path: string | Buffer): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** A ZIP made on Chinese Windows leaves GBK names when it is unpacked on Linux. */
function decodeName(name: Buffer): string {
  return isUtf8(name) ? name.toString() : new TextDecoder('gb18030').decode(name);
}

function documentsIn(folder: string): Input[] {
  try {
    return (
      readdirSync(folder, 'buffer')
        .map((entry) => ({ name: decodeName(entry), path: Buffer.concat([Buffer.from(folder + sep), entry]) }))
        // macOS leaves a "._" file beside each document on a foreign disk.
        .filter(({ name, path }) => /^(?!\._).*\.(pdf|ofd)$/is.test(name) && !isFolder(path))
        .sort((one, other) => (one.name < other.name ? -1 : 1))
        .map(({ name, path }) => ({ name: join(folder, name), path }))
    );
  } catch {
    return [];
  }
}

/** The files named, with each folder replaced by the documents directly in it. One that gives none stays, to be reported. */
export function listInputs(paths: string[]): Input[] {
  return paths.flatMap((path) => {
    const found = path !== STANDARD_INPUT && isFolder(path) ? documentsIn(path) : [];
    return found.length > 0 ? found : [{ name: path, path }];
  });
}

export async function readInput({ name, path }: Input): Promise<Uint8Array> {
  if (path === STANDARD_INPUT) return buffer(process.stdin);
  const stats = await stat(path).catch((error) => {
    if (error.code !== 'ENOENT') throw error;
    // Node has replaced the bytes of such an argument before the command sees it.
    throw new Error(
      name.includes('\ufffd') ? 'The name is not UTF-8. Give its folder instead.' : 'There is no such file.',
    );
  });
  if (stats.isDirectory()) {
    // Throws the true cause, if the folder cannot be read.
    await readdir(path);
    throw new Error('This folder holds no PDF or OFD file.');
  }
  if (stats.size > MAX_FILE_BYTES) throw new Error(`The file is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
  return readFile(path);
}
