// From the paths on the command line to files: folders are listed, and patterns expanded.
import { isUtf8 } from 'node:buffer';
import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { MAX_FILE_BYTES } from '../document/source.js';
import { UsageError } from './command.js';
import { localized, plainLine } from './language.js';

export const STANDARD_INPUT = '-';

export interface Input {
  /** For messages and for naming what is written. */
  name: string;
  /** Bytes, where a name on the disk may not be UTF-8. */
  path: string | Buffer;
}

/** What macOS, Windows and Office leave in folders by themselves. */
const LITTER = /^(\._|~\$|(\.DS_Store|__MACOSX|Thumbs\.db|desktop\.ini)$)/i;
const WILDCARD = /[*?]/;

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

/** Sorted by name. A folder that cannot be read has none, and says why when it is read as a file. */
function entriesOf(folder: Input): Input[] {
  try {
    return readdirSync(folder.path, 'buffer')
      .map((entry) => ({
        name: join(folder.name, decodeName(entry)),
        path: Buffer.concat([Buffer.from(folder.path), Buffer.from(sep), entry]),
      }))
      .filter(({ name }) => !LITTER.test(basename(name)))
      .sort((one, other) => (one.name < other.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** What a path with * or ? stands for. Windows' shells leave that to the program, and are blind to case. */
function expand(path: string): Input[] {
  if (existsSync(path)) return [{ name: path, path }];
  if (!WILDCARD.test(path)) return [];
  const source = basename(path).replace(/[.+^${}()|[\]\\]/g, '\\$&');
  const pattern = new RegExp(`^${source.replace(/\*+/g, '.*').replace(/\?/g, '.')}$`, 'isu');
  return expand(dirname(path))
    .flatMap(entriesOf)
    .filter(({ name }) => pattern.test(basename(name)));
}

/** The PDFs and OFDs directly in a folder. Standard error is told of the rest. */
function documentsIn(folder: Input): Input[] {
  const entries = entriesOf(folder);
  const files = entries.filter(({ path }) => !isFolder(path));
  const documents = files.filter(({ name }) => /\.(pdf|ofd)$/i.test(name));
  const whenNamed = files.filter(({ name }) => /\.(xml|jpe?g|png)$/i.test(name)).length;
  const reasons = [
    [whenNamed, localized('XML or picture, read only when named', '个 XML 或图片，须指明文件名才会读取')],
    [files.length - documents.length - whenNamed, localized('not PDF or OFD', '个不是 PDF 或 OFD')],
    [entries.length - files.length, localized('subfolder, not entered', '个子文件夹，不会进入')],
  ].filter(([count]) => count);
  if (reasons.length > 0) {
    const [count, why] = [entries.length - documents.length, reasons.map((reason) => reason.join(' ')).join('; ')];
    const notice = localized(
      `passed over ${count} of ${entries.length}: ${why}.`,
      `共 ${entries.length} 项，跳过 ${count} 项：${why}。`,
    );
    console.error(plainLine(`${folder.name}: ${notice}`));
  }
  return documents;
}

/** Every file below a folder, but for hidden ones. Links to folders are not followed, since they may go round. */
function filesBelow(folder: Input): Input[] {
  return entriesOf(folder)
    .filter(({ name }) => !basename(name).startsWith('.'))
    .flatMap((entry) =>
      !isFolder(entry.path) ? [entry] : lstatSync(entry.path).isDirectory() ? filesBelow(entry) : [],
    );
}

/**
 * The files named. A folder gives its PDFs and OFDs or, if `deep`, all files below it. A path that gives nothing stays,
 * to be reported when it is read.
 */
export function listInputs(paths: string[], { deep = false } = {}): Input[] {
  if (paths.filter((path) => path === STANDARD_INPUT).length > 1)
    throw new UsageError(localized('Standard input can be read only once.', '标准输入只能读取一次。'));
  const orItself = (found: Input[], itself: Input): Input[] => (found.length > 0 ? found : [itself]);
  const inside = deep ? filesBelow : documentsIn;
  return paths.flatMap((path) => {
    const named = { name: path, path };
    if (path === STANDARD_INPUT) return [named];
    return orItself(expand(path), named).flatMap((input) => orItself(isFolder(input.path) ? inside(input) : [], input));
  });
}

function whyAbsent(name: string): string {
  if (WILDCARD.test(name)) return localized('No file matches this pattern.', '没有与此匹配的文件。');
  // Node has replaced the bytes of such an argument before the command sees it.
  if (name.includes('\ufffd'))
    return localized('The name is not UTF-8. Give its folder instead.', '文件名不是 UTF-8。请改为指定它所在的文件夹。');
  return localized('There is no such file.', '文件不存在。');
}

export async function readInput({ name, path }: Input): Promise<Uint8Array> {
  if (path === STANDARD_INPUT) return buffer(process.stdin);
  const stats = await stat(path).catch((error) => {
    throw error.code === 'ENOENT' ? new Error(whyAbsent(name)) : error;
  });
  if (stats.isDirectory()) {
    // Throws the true cause, if the folder cannot be read.
    await readdir(path);
    throw new Error(localized('This folder holds no PDF or OFD file.', '这个文件夹里没有 PDF 或 OFD 文件。'));
  }
  const limit = `${MAX_FILE_BYTES / 2 ** 20} MB`;
  if (stats.size > MAX_FILE_BYTES)
    throw new Error(localized(`The file is over the limit of ${limit}.`, `文件超过 ${limit} 的上限。`));
  return readFile(path);
}
