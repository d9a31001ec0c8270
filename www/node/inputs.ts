// From the paths on the command line to files: folders are listed, and patterns expanded.
import { isUtf8 } from 'node:buffer';
import { createReadStream, existsSync, readdirSync, statSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { MAX_BATCH_BYTES } from '../batch/limits.js';
import { hasPagesByName } from '../document/endings.js';
import { isJunk } from '../document/junk.js';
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

/** Folders of version control, deleted files and indexes. */
const SYSTEM_FOLDER = /^(\.(git|svn|hg|Trash(es|-\d+)?|Spotlight-V100|fseventsd|thumbnails)|\$RECYCLE\.BIN)$/i;
const WILDCARD = /[*?]/;

export function isFolder(path: string | Buffer): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The same for every path that leads to one file, and undefined if there is none. */
export function identityOf(path: string | Buffer): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** A ZIP made on Chinese Windows leaves GBK names when it is unpacked on Linux. */
function decodeName(name: Buffer): string {
  return isUtf8(name) ? name.toString() : new TextDecoder('gb18030').decode(name);
}

/** Sorted by name, or undefined if the folder cannot be listed. Such a folder stays an input, and fails when it is read. */
function entriesOf(folder: Input): Input[] | undefined {
  try {
    return readdirSync(folder.path, 'buffer')
      .map((entry) => ({
        name: join(folder.name, decodeName(entry)),
        path: Buffer.concat([Buffer.from(folder.path), Buffer.from(sep), entry]),
      }))
      .filter(({ name }) => !isJunk(basename(name)))
      .sort((one, other) => (one.name < other.name ? -1 : 1));
  } catch {
    return undefined;
  }
}

/** What a path with * or ? stands for. Windows' shells leave that to the program, and are blind to case. */
function expand(path: string): Input[] {
  if (existsSync(path)) return [{ name: path, path }];
  if (!WILDCARD.test(path)) return [];
  const source = basename(path).replace(/[.+^${}()|[\]\\]/g, '\\$&');
  const pattern = new RegExp(`^${source.replace(/\*+/g, '.*').replace(/\?/g, '.')}$`, 'isu');
  return expand(dirname(path))
    .filter((parent) => isFolder(parent.path))
    .flatMap((folder) => entriesOf(folder)?.filter(({ name }) => pattern.test(basename(name))) ?? [folder]);
}

/** The PDFs and OFDs directly in a folder. Standard error is told of the rest. */
function documentsIn(folder: Input): Input[] {
  const entries = entriesOf(folder) ?? [];
  const files = entries.filter(({ path }) => !isFolder(path));
  const documents = files.filter(({ name }) => /\.(pdf|ofd)$/i.test(name));
  const whenNamed = files.filter(({ name }) => hasPagesByName(name)).length - documents.length;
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

/** Every file below a folder, through links too. `entered` holds the folders that have been listed, since links may loop. */
function filesBelow(folder: Input, entered = new Set<string | undefined>()): Input[] {
  if (entered.size === entered.add(identityOf(folder.path)).size) return [];
  const below = (entry: Input): Input[] => {
    if (!isFolder(entry.path)) return [entry];
    if (!SYSTEM_FOLDER.test(basename(entry.name))) return filesBelow(entry, entered);
    const notice = localized('a system folder, read only when named.', '系统文件夹，须指明才会读取。');
    console.error(plainLine(`${entry.name}: ${notice}`));
    return [];
  };
  return entriesOf(folder)?.flatMap(below) ?? [folder];
}

/** The files that the paths stand for. A path that gives nothing stays, to be reported when it is read. */
function list(paths: string[], inside: (folder: Input) => Input[]): Input[] {
  if (paths.filter((path) => path === STANDARD_INPUT).length > 1)
    throw new UsageError(localized('Standard input can be read only once.', '标准输入只能读取一次。'));
  const orItself = (found: Input[], itself: Input): Input[] => (found.length > 0 ? found : [itself]);
  return paths.flatMap((path) => {
    const named = { name: path, path };
    if (path === STANDARD_INPUT) return [named];
    return orItself(expand(path), named).flatMap((input) => orItself(isFolder(input.path) ? inside(input) : [], input));
  });
}

/** For the commands that take one file at a time. A folder gives the PDFs and OFDs directly in it. */
export const listInputs = (paths: string[]): Input[] => list(paths, documentsIn);

/** For the commands that take all files together. A folder gives everything below it, but for what `isOutput` names. */
export function listBatch(paths: string[], isOutput: (name: string) => boolean = () => false): Input[] {
  const files = list(paths, filesBelow).filter(({ name }) => !isOutput(name));
  // A file that is absent, or past its own limit, fails alone when it is read.
  const sizes = files.map(({ path }) => (identityOf(path) ? statSync(path).size : 0));
  const bytes = sizes.filter((size) => size <= MAX_FILE_BYTES).reduce((sum, size) => sum + size, 0);
  if (bytes <= MAX_BATCH_BYTES) return files;
  const [size, limit] = [(bytes / 2 ** 30).toFixed(2), MAX_BATCH_BYTES / 2 ** 30];
  throw new Error(
    localized(
      `The files are ${size} GB together, over the limit of ${limit} GB. Read them in several batches.`,
      `文件合计 ${size} GB，超过 ${limit} GB 的上限。请分批处理。`,
    ),
  );
}

function whyAbsent(name: string): string {
  if (WILDCARD.test(name)) return localized('No file matches this pattern.', '没有与此匹配的文件。');
  // Node has replaced the bytes of such an argument before the command sees it.
  if (name.includes('\ufffd'))
    return localized('The name is not UTF-8. Give its folder instead.', '文件名不是 UTF-8。请改为指定它所在的文件夹。');
  return localized('There is no such file.', '文件不存在。');
}

function checkSize(bytes: number): void {
  const limit = `${MAX_FILE_BYTES / 2 ** 20} MB`;
  if (bytes > MAX_FILE_BYTES)
    throw new Error(localized(`The file is over the limit of ${limit}.`, `文件超过 ${limit} 的上限。`));
}

async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of stream) {
    checkSize((bytes += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readInput({ name, path }: Input): Promise<Uint8Array> {
  if (path === STANDARD_INPUT) return readStream(process.stdin);
  const stats = await stat(path).catch((error) => {
    throw error.code === 'ENOENT' ? new Error(whyAbsent(name)) : error;
  });
  if (stats.isDirectory()) {
    // Throws the true cause, if the folder cannot be read.
    await readdir(path);
    throw new Error(localized('This folder holds no PDF or OFD file.', '这个文件夹里没有 PDF 或 OFD 文件。'));
  }
  checkSize(stats.size);
  // A pipe or a device has no size until it has been read.
  return stats.isFile() ? readFile(path) : readStream(createReadStream(path));
}
