// The life of a source: when it loads, how it fails, and what is kept when the element leaves the page.
import { messageOf, ViewerError } from '../../api/errors.js';
import type { Doc, OpenOptions, Source, Warning } from '../../api/types.js';
import type { FetchOptions } from '../../document/body.js';
import { headerPairs } from '../../document/headers.js';
import type { LoadedFile } from '../../document/source.js';
import { clamp } from '../clamp.js';
import { Scope } from '../scope.js';
import type { Attempt, Settings, State, ViewerStore } from './model.js';
import { listIn } from './navigation.js';

/** The way to the network and the engine. */
export interface Files {
  load(source: Source, options: OpenOptions & FetchOptions): Promise<LoadedFile>;
  open(file: LoadedFile, options: OpenOptions): Promise<Doc>;
}

export const EMPTY = { scale: 1, sizes: [], failures: {}, warnings: [] };

/** Whether the same bytes may well open at a second try. */
export const isPassing = ({ code }: ViewerError): boolean => code === 'asset' || code === 'timeout';

/** The warning for a failure that costs only a part, by what it was waiting for or else by its code. */
const LOSSES: Record<string, Warning['code'] | undefined> = {
  asset: 'asset',
  file: 'network',
  network: 'network',
  http: 'network',
  'too-large': 'too-large',
};

const credentialsOf = ({ httpHeaders, withCredentials }: Settings): string =>
  JSON.stringify([headerPairs(httpHeaders), withCredentials]);

function pageInAddress(source: unknown): number {
  const address = source instanceof URL ? source.href : ((source as Request | undefined)?.url ?? source);
  return Number(typeof address === 'string' && /#(?:.*&)?page=(\d+)/.exec(address)?.[1]);
}

export function answerLoading(store: ViewerStore, files: Files): void {
  /** The password for this source: the host's, or the one that the reader typed. */
  let password = '';
  /** Present while a password is being waited for. */
  let onPassword: (() => void) | undefined;
  /** The host's wish for a source that has not started yet. */
  let wantedPage = 0;
  let settle: (() => void) | undefined;
  let lastRequested: Source | undefined;

  const sourceOf = ({ settings }: State): Source => settings.data || settings.src;

  function start(): Attempt | undefined {
    const { attempt, isConnected } = store.state;
    const source = sourceOf(store.state);
    if (attempt || !isConnected || !source) return attempt;
    const scope = new Scope();
    const requests = new AbortController();
    const opened = new Promise<void>((resolve) => scope.onEnd((settle = resolve)));
    const arrival = fetchFile(source, requests.signal);
    scope.onEnd(() => requests.abort());
    wantedPage = 0;
    store.set({ attempt: { source, scope, opened, arrived: arrival.catch(() => undefined) } });
    arrival.then((file) => open(file, requests.signal)).catch((error) => scope.ended || fail(error));
    return store.state.attempt;
  }

  async function fetchFile(source: Source, signal: AbortSignal): Promise<LoadedFile> {
    const { httpHeaders, withCredentials, wholeFile } = store.state.settings;
    // What the cache holds of a second try may be the very fault.
    const cache = source === lastRequested ? 'reload' : undefined;
    lastRequested = source;
    const file =
      store.state.file ??
      // A response can be read only once, and a failure may be tried again.
      (await files.load(source instanceof Response && !source.bodyUsed ? source.clone() : source, {
        httpHeaders,
        withCredentials,
        ranges: !wholeFile,
        signal,
        cache,
        queue: store,
        onProgress(progress) {
          if (signal.aborted) return;
          store.set({ progress });
          store.emit('progress', progress);
        },
      }));
    if (!signal.aborted) store.set({ file });
    return file;
  }

  async function open(file: LoadedFile, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    const { scope } = store.state.attempt!;
    const tried = password;
    const onWarning = (warning: Warning): unknown => scope.ended || addWarning(warning);
    let doc: Doc;
    try {
      const accept = listIn(store.state.settings.accept) as OpenOptions['accept'];
      doc = await files.open(store.state.entry ?? file, { password, accept, signal, onWarning });
    } catch (error) {
      const { code } = error as ViewerError;
      if (scope.ended || !/^password/.test(code)) throw error;
      if (password === tried) await askPassword(code === 'password-wrong');
      return open(file, signal);
    }
    scope.onEnd(() => void doc.close());
    // Until its other pages are fetched, they are taken to be of this one's size.
    const sizes =
      doc.fetchAll || doc.numPages === 1
        ? Array(doc.numPages).fill(await doc.pageSize(clamp(store.state.page, 1, doc.numPages)))
        : await doc.pageSizes();
    if (scope.ended) return;
    const settleThis = settle!;
    store.set({
      doc,
      sizes,
      lock: undefined,
      page: clamp(store.state.page, 1, doc.numPages),
      destination: undefined,
      focus: undefined,
    });
    settleThis();
  }

  function askPassword(wrong: boolean): Promise<void> {
    return new Promise((resolve) => {
      onPassword = resolve;
      if (store.emit('passwordrequest', { wrong }, true) && onPassword === resolve) store.set({ lock: { wrong } });
    });
  }

  function unlock(given: string): void {
    password = given;
    onPassword?.();
    onPassword = undefined;
  }

  function addWarning(warning: Warning): void {
    store.set({ warnings: [...store.state.warnings, warning] });
    store.emit('warning', warning);
  }

  /** Forgets all but the element's surroundings and the place. */
  function reset(kept: Partial<State>): void {
    const { settings, isConnected, isNear, isNarrow, isTouch, entry, page, view, spot, edits, drafts, tool } =
      store.state;
    const surroundings = { settings, isConnected, isNear, isNarrow, isTouch };
    store.replace({ ...EMPTY, ...surroundings, entry, page, view, spot, edits, drafts, tool, ...kept });
  }

  function fail(cause: unknown): void {
    const error = cause instanceof ViewerError ? cause : new ViewerError('damaged', messageOf(cause));
    void store.state.doc?.close();
    settle?.();
    const { attempt, file, warnings } = store.state;
    reset({ attempt, file, warnings, error });
  }

  /** Lets go of the document and keeps the place. The bytes stay too, unless they were the trouble. */
  function restart(change?: Partial<State>): void {
    const { attempt, error, file, entry } = store.state;
    onPassword = undefined;
    const isAtFault = file?.partial?.isGone || (error && !isPassing(error) && !entry);
    reset({ file: isAtFault ? undefined : file, ...change });
    attempt?.scope.end();
    startSoon();
  }

  /** Everything that is set in one go counts, in whatever order. */
  function startSoon(): void {
    void Promise.resolve().then(() => (store.state.settings.loading !== 'lazy' || store.state.isNear) && start());
  }

  function replaceSource(): void {
    const { settings } = store.state;
    const { zoom, rotation, scrollMode } = settings;
    const page = wantedPage || settings.page || pageInAddress(sourceOf(store.state)) || 1;
    password = String(settings.password ?? '');
    restart({ file: undefined, entry: undefined, spot: undefined, page, view: { zoom, rotation, scrollMode } });
  }

  function wantPage(page: number, forced = false): void {
    wantedPage = page;
    // Kept for a moment, in case a new source follows.
    void Promise.resolve().then(() => (store.state.attempt || store.state.file) && (wantedPage = 0));
    // A host that mirrors `pagechange` back must not make the view jump.
    if (forced || page !== store.state.page) store.ask('goTo', { page });
  }

  function configure<Name extends keyof Settings>(name: Name, value: Settings[Name]): void {
    const { settings: before, view, error, attempt, doc } = store.state;
    const changed = (value || undefined) !== (before[name] || undefined);
    // Of `data` and `src`, the one set last is shown.
    const data = name === 'src' && value ? undefined : before.data;
    store.set({ settings: { ...before, data, [name]: value } });
    if (name === 'src' ? !data && (changed || error || before.data) : name === 'data' && changed) replaceSource();
    else if (name === 'page') wantPage(Number(value) || 1);
    else if (name === 'password') unlock(String(value ?? ''));
    else if (name === 'loading') startSoon();
    else if (name === 'zoom' || name === 'rotation' || name === 'scrollMode') {
      if (value !== view[name as 'zoom']) store.ask('changeView', { [name]: value });
    } else if (name === 'assetsBase' || name === 'accept') {
      if (changed && error) restart(name === 'accept' ? { file: store.state.file } : {});
    } else if (name === 'httpHeaders' || name === 'withCredentials') {
      // New credentials matter only to a file that has not opened.
      if (attempt && !doc && credentialsOf(store.state.settings) !== credentialsOf(before))
        restart({ file: undefined });
    }
  }

  function warn(cause: unknown, page?: number): void {
    const { code, message, waitingFor } = cause as ViewerError;
    if (code === 'aborted' || !store.state.attempt) return;
    addWarning({ code: LOSSES[waitingFor ?? code] ?? 'damaged', message, page });
  }

  store.answer({ configure, start, retry: restart, unlock, wantPage, fail, warn });
  store.during('isConnected', (_, scope) => {
    scope.onEnd(() => restart());
    store.watch(['isNear'], startSoon, scope);
  });
}
