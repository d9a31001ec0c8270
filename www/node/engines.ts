// Spreads files, and the pages of long ones, over the cores.
import type { Doc } from '../api/types.js';
import type { Opening } from './command.js';
import { readInput, type Input } from './inputs.js';
import { explain, localized, plainLine, warningLine } from './language.js';
import { ProgressBar } from './progress.js';

/** Fewer pages than this are done sooner than another engine could start and open the file. */
const PAGES_WORTH_SHARING = 4;
const MAX_JOBS = 256;

/** What a command does with each file, known by its place in the list. */
export interface Task<Result> {
  /** Whether several engines may work on one file. Each knows only of its own pages' warnings. */
  sharesPages: boolean;
  /** Whether the output hides the source's signature, so that the user is told here if that is altered. */
  dropsSignature?: boolean;
  pages(doc: Doc): number[];
  /** A long visit tells `advance` what share of it is done. */
  visit(doc: Doc, page: number, file: number, advance: (share: number) => void): Promise<Result>;
  /** What to print, given a result for each page that succeeded. */
  summarize?(doc: Doc, results: Result[], file: number): Promise<string>;
}

/** A file that is being worked on. Any engine may take its next page. */
interface Work<Result> {
  file: number;
  bytes: Uint8Array;
  pages: number[];
  /** One for each page that has been taken. */
  results: Promise<Result[]>[];
}

/** The package's entry, as far as the commands use it. */
type Library = Pick<typeof import('../document/open.js'), 'openDocument'> &
  Pick<typeof import('../document/settings.js'), 'configure'>;

/** Each instance of the module has an engine of its own, in a thread of its own. */
export const loadLibrary = (instance?: number): Promise<Library> =>
  import(`${new URL('index.js', import.meta.url)}${instance === undefined ? '' : `?${instance}`}`);

async function signatureNotes(doc: Doc): Promise<string[]> {
  const altered = (why: string | null): string =>
    localized(`warning: changed since it was signed. ${why}`, `警告：文件与签名时不一致（${why}）`);
  const unchecked = (why: string | null): string =>
    localized(`warning: its signature could not be checked. ${why}`, `警告：未能核对数字签名（${why}）`);
  return doc.signatures().then(
    (signatures) =>
      signatures.flatMap(({ status, cause, reason }) =>
        status === 'altered'
          ? altered(reason)
          : status === 'unchecked' || cause === 'unsupported'
            ? unchecked(reason)
            : [],
      ),
    (error) => [unchecked(explain(error))],
  );
}

/** Failures and warnings go to standard error, and the rest goes on. @returns whether every file succeeded */
export async function runOnFiles<Result>(
  files: Input[],
  { jobs, password, settings = {} }: Opening,
  task: Task<Result>,
): Promise<boolean> {
  const progress = new ProgressBar(files.length);
  const failed = new Set<number>();
  const active = new Map<number, Promise<Work<Result> | undefined>>();
  const outputs = new Map<number, string>();
  const said = new Set<string>();
  let [nextFile, nextOutput] = [0, 0];

  function say(file: number, message: string, page?: number): void {
    // A message may quote the file, which must not get to steer the terminal.
    const line = plainLine(
      `${files[file].name}: ${page ? localized(`page ${page}: `, `第 ${page} 页：`) : ''}${message}`,
    );
    if (!said.has(line)) progress.write(process.stderr, `${line}\n`);
    said.add(line);
  }

  function fail(file: number, error: unknown, page?: number): [] {
    failed.add(file);
    say(file, explain(error), page);
    return [];
  }

  /** Prints in the order of the list, whichever file finishes first. */
  function print(file: number, output: string): void {
    outputs.set(file, output);
    for (; outputs.has(nextOutput); outputs.delete(nextOutput++))
      progress.write(process.stdout, outputs.get(nextOutput)!);
  }

  async function open(engine: number, file: number, bytes: Uint8Array): Promise<Doc> {
    const { openDocument, configure } = await loadLibrary(engine);
    configure(settings);
    return openDocument(bytes, {
      password,
      accept: ['xml', 'image'],
      onWarning: (warning) => say(file, warningLine(warning), warning.page),
    });
  }

  async function takePages(doc: Doc, { file, pages, results }: Work<Result>): Promise<void> {
    while (results.length < pages.length) {
      const page = pages[results.length];
      let done = 0;
      const advance = (share: number): void => {
        progress.advance((share - done) / pages.length);
        done = share;
      };
      const visit = task.visit(doc, page, file, advance).then(
        (result) => [result],
        (error) => fail(file, error, page),
      );
      results.push(visit);
      await visit;
      advance(1);
    }
  }

  async function lead(engine: number, file: number): Promise<void> {
    let doc: Doc | undefined;
    let output = '';
    const opening = readInput(files[file]).then(async (bytes) => {
      doc = await open(engine, file, bytes);
      return { file, bytes, pages: task.pages(doc), results: [] } as Work<Result>;
    });
    active.set(
      file,
      opening.catch(() => void progress.advance(1)),
    );
    try {
      const work = await opening;
      await takePages(doc!, work);
      if (task.dropsSignature) for (const note of await signatureNotes(doc!)) say(file, note);
      output = (await task.summarize?.(doc!, (await Promise.all(work.results)).flat(), file)) ?? '';
    } catch (error) {
      fail(file, error);
    }
    active.delete(file);
    print(file, output);
    await doc?.close();
  }

  async function help(engine: number, work: Work<Result> | undefined): Promise<void> {
    if (!work || work.pages.length - work.results.length < PAGES_WORTH_SHARING) return;
    // If it will not open here, the engine that leads it does all of its pages.
    const doc = await open(engine, work.file, work.bytes).catch(() => undefined);
    if (doc) await takePages(doc, work).then(doc.close);
  }

  async function run(engine: number): Promise<void> {
    while (nextFile < files.length) await lead(engine, nextFile++);
    if (task.sharesPages) for (const work of [...active.values()]) await help(engine, await work);
  }

  await Promise.all(Array.from({ length: Math.min(jobs, MAX_JOBS) }, (_, engine) => run(engine)));
  progress.clear();
  if (failed.size > 0 && files.length > 1)
    console.error(
      localized(
        `${failed.size} of ${files.length} files failed.`,
        `${files.length} 个文件中有 ${failed.size} 个失败。`,
      ),
    );
  return failed.size === 0;
}
