// From sources to entries: each file is fetched, and gives the files inside it too.
import { abortError, messageOf, ViewerError } from '../api/errors.js';
import type { Doc, Source } from '../api/types.js';
import { preload } from '../document/settings.js';
import { isA, isAddress, loadSource, MAX_FILE_BYTES, type LoadedFile } from '../document/source.js';
import { batchOf } from './batch.js';
import { Crew } from './crew.js';
import { entriesOf, failedEntry } from './entries.js';
import { checkedSettings } from './rules.js';
import type { Batch, BatchSource, Entry, NamedSource, ReadOptions } from './types.js';
import { attachmentsOf, isOwnData, withMembers, type InnerFile } from './unpack.js';

const MAX_FILES = 5000;
const MAX_BYTES = 2 ** 30;
/** Attachments of attachments, and archives among them. */
const MAX_DEPTH = 4;
/** Files that are in hand at once, for each engine. While one reads a photo, the others must not run out of work. */
const FILES_IN_HAND = 4;

/** Reads PDFs, OFDs, XMLs, photos, archives and mail. A file that gives no invoice is an entry too, with the reason. */
export async function readInvoices(
  sources: Iterable<BatchSource> | ArrayLike<BatchSource>,
  options: ReadOptions = {},
): Promise<Batch> {
  // A string or a typed array can be iterated too, but is one source.
  const isList =
    typeof sources === 'object' && !ArrayBuffer.isView(sources) && ('length' in sources || Symbol.iterator in sources);
  const list = (isList ? Array.from(sources) : [sources as BatchSource]).map(named);
  const reading = new Reading(options);
  reading.expect(list.length);
  // A single file past its own limit costs only itself.
  const sizes = list.map(({ source }) => blobOf(source)?.size ?? 0).filter((size) => size <= MAX_FILE_BYTES);
  checkBytes(sizes.reduce((sum, size) => sum + size, 0));
  preload().catch(() => undefined);
  const settings = await checkedSettings(options);

  const files = list.map(({ name, source }) => ({ name, read: () => load(source, options), blob: blobOf(source) }));
  await reading.addAll(files).finally(() => reading.crew.dismiss());
  return batchOf(reading.entries, settings);
}

const blobOf = (source: unknown): Blob | undefined => (isA<Blob>(source, 'Blob', 'File') ? source : undefined);

function named(given: BatchSource, index: number): NamedSource {
  const { name, source } = isA<NamedSource>(given, 'Object') && 'source' in given ? given : { name: '', source: given };
  return { name: String(name || ownName(source) || `file-${index + 1}`), source: source as Source };
}

function ownName(source: unknown): string | undefined {
  if (isA<File>(source, 'File')) return source.webkitRelativePath || source.name;
  if (!isAddress(source) && !isA(source, 'Response')) return undefined;
  const address = (source as Request).url ?? String(source);
  const last = /^(data|blob):/.test(address) ? '' : address.replace(/[?#].*/, '').replace(/.*\//, '');
  try {
    return decodeURIComponent(last);
  } catch {
    return last;
  }
}

async function load(source: NamedSource['source'], options: ReadOptions): Promise<LoadedFile | Error> {
  try {
    return await loadSource(typeof source === 'function' ? await source() : source, {
      ...options,
      onProgress: undefined,
      queue: options,
    });
  } catch (cause) {
    return cause instanceof ViewerError ? cause : new ViewerError('network', messageOf(cause));
  }
}

function checkBytes(bytes: number): void {
  if (bytes > MAX_BYTES)
    throw new ViewerError('too-large', 'The files are over the limit of 1 GB together. Read them in several batches.');
}

interface WantedFile {
  name: string;
  read(): Promise<LoadedFile | Error>;
  /** The caller's own, whose name and date the entry's copy keeps. */
  blob?: Blob;
}

interface Findings {
  name: string;
  entries: Entry[];
  attachments: InnerFile[];
  /** The file's bytes, if it is an archive. */
  archive?: Uint8Array;
}

/** Files are examined side by side, but their findings are taken in order, so no result depends on which is quicker. */
class Reading {
  readonly entries: Entry[] = [];
  readonly crew = new Crew();
  private readonly progress = { done: 0, total: 0 };
  private bytes = 0;

  constructor(private readonly options: ReadOptions) {}

  expect(files: number): void {
    this.progress.total += files;
    if (this.progress.total > MAX_FILES) {
      const message = `${this.progress.total} files are over the limit of ${MAX_FILES}. Read them in several batches.`;
      throw new ViewerError('too-large', message);
    }
    this.options.onProgress?.({ ...this.progress });
  }

  async addAll(files: WantedFile[], depth = 0, areAttached = false): Promise<void> {
    this.crew.growFor(this.progress.total - this.progress.done).catch(() => undefined);
    const inHand: Promise<Findings>[] = [];
    for (let next = 0; next < files.length || inHand.length > 0;) {
      while (next < files.length && inHand.length < FILES_IN_HAND * this.crew.seats.length) {
        const findings = this.examine(files[next++]);
        // It is awaited in its turn, unless an earlier file has ended the reading.
        findings.catch(() => undefined);
        inHand.push(findings);
      }
      await this.add(await inHand.shift()!, depth, areAttached);
    }
  }

  private async examine({ name, read, blob }: WantedFile): Promise<Findings> {
    const file = await read();
    if (file instanceof Error) return { name, entries: [failedEntry(name, file)], attachments: [] };
    let attachments: InnerFile[] = [];
    const onOpen = async (doc: Doc): Promise<unknown> => (attachments = await attachmentsOf(doc));
    return this.crew.use(async (seat) => {
      if (this.options.signal?.aborted) throw abortError();
      const entries = await entriesOf(name, file, blob, { ...this.options, seat }, onOpen);
      // An archive's members are counted in its place.
      if (entries[0].error?.received === 'zip') return { name, entries, attachments, archive: file.bytes };
      checkBytes((this.bytes += file.bytes.length));
      return { name, entries, attachments };
    });
  }

  private async add(
    { name, entries, attachments, archive }: Findings,
    depth: number,
    isAttached: boolean,
  ): Promise<void> {
    if (!archive) {
      this.finish(isAttached && isOwnData(entries) ? [] : entries);
      return this.addInner(name, attachments, depth, true);
    }
    const addMembers = (members: InnerFile[]): Promise<void> => {
      this.progress.total--;
      return this.addInner(name, members, depth, false);
    };
    await withMembers(archive, this.options.password, addMembers, (error) =>
      this.finish([failedEntry(name, error, entries[0].file)]),
    );
  }

  private async addInner(outer: string, files: InnerFile[], depth: number, areAttached: boolean): Promise<void> {
    if (files.length === 0) return;
    this.expect(files.length);
    const wanted = ({ name, read }: InnerFile): WantedFile => ({
      name: `${outer}/${name}`,
      read: async () =>
        depth < MAX_DEPTH
          ? read().then(
              (bytes) => ({ bytes }) as LoadedFile,
              (error: Error) => error,
            )
          : new ViewerError('too-large', `Files lie inside each other more than ${MAX_DEPTH} deep.`),
    });
    await this.addAll(files.map(wanted), depth + 1, areAttached);
  }

  private finish(entries: Entry[]): void {
    if (this.options.signal?.aborted) throw abortError();
    this.entries.push(...entries);
    this.options.onEntries?.(entries);
    this.progress.done++;
    this.options.onProgress?.({ ...this.progress });
  }
}
