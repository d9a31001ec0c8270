// Reading files into the list, and counting the rows that are ticked.
import type { ViewerError } from '../../api/errors.js';
import { batchOf } from '../batch.js';
import { readInvoices } from '../read.js';
import type { BatchProgress, BatchSource, Entry } from '../types.js';
import type { ListStore, Order } from './model.js';
import type { ListWord } from './words.js';

/** Shows `run` as the work in hand, which the reader may cancel. Gives undefined if that happens. */
export async function asWork<Result>(
  store: ListStore,
  word: ListWord,
  run: (signal: AbortSignal, onProgress: (progress: BatchProgress) => void) => Promise<Result>,
): Promise<Result | undefined> {
  const controller = new AbortController();
  const isCurrent = (): boolean => store.state.work?.cancel === cancel;
  function cancel(): void {
    controller.abort();
    if (isCurrent()) store.set({ work: undefined });
  }
  store.state.work?.cancel();
  store.set({ work: { word, cancel }, notice: undefined });
  try {
    const result = await run(
      controller.signal,
      (progress) => isCurrent() && store.set({ work: { word, progress, cancel } }),
    );
    return controller.signal.aborted ? undefined : result;
  } catch (error) {
    if (controller.signal.aborted) return undefined;
    throw error;
  } finally {
    if (isCurrent()) store.set({ work: undefined });
  }
}

/** Entries that lack the value come last, whichever way the rest go. */
function sorted(entries: Entry[], order?: Order): Entry[] {
  if (!order) return entries;
  const { column, descending } = order;
  const collator = new Intl.Collator('zh', { numeric: true });
  const compare = (one: string, other: string): number =>
    (column === 'total' ? Number(one) - Number(other) : collator.compare(one, other)) * (descending ? -1 : 1);
  const keyed = entries.map((entry, index) => ({ entry, index, key: entry.invoice?.[column] }));
  // Sorting is not stable in Chromium 69.
  keyed.sort((a, b) => (a.key && b.key ? compare(a.key, b.key) : Number(!a.key) - Number(!b.key)) || a.index - b.index);
  return keyed.map(({ entry }) => entry);
}

export function answerPile(store: ListStore): void {
  /** Drops are read one after another. */
  let reading = Promise.resolve();
  let counting = Promise.resolve();
  /** Rises when the list is replaced, which outdates the reading that was asked for before. */
  let generation = 0;

  function fail(error: ViewerError): void {
    store.set({ notice: { word: error.code === 'too-large' ? 'tooMany' : 'readFailed' } });
    store.emit('error', error);
  }

  function count(): void {
    const { rows, unticked } = store.state;
    const ticked = rows.filter((entry) => !unticked.has(entry));
    const isCurrent = (): boolean => store.state.rows === rows && store.state.unticked === unticked;
    const counted = Promise.resolve(rows.length > 0 ? batchOf(ticked) : undefined).then((batch) => {
      if (!isCurrent() || batch === store.state.counted) return;
      store.set({ counted: batch && { batch, of: new Map(ticked.map((entry, at) => [entry, batch.entries[at]])) } });
      store.emit('change', { batch: batch ?? null });
    });
    counting = counted.catch(fail);
  }

  async function read(sources: BatchSource[]): Promise<void> {
    const { httpHeaders, withCredentials } = store.state.settings;
    const batch = await asWork(store, 'reading', async (signal, show) => {
      const onProgress = (progress: BatchProgress): void => {
        show(progress);
        store.emit('progress', progress);
      };
      const added = await readInvoices(sources, { httpHeaders, withCredentials, signal, onProgress });
      return batchOf([...store.state.entries, ...added.entries]);
    });
    if (!batch) return;
    const { entries: known, order, chosen } = store.state;
    const entries = [...known, ...batch.entries.slice(known.length)];
    const rows = sorted(entries, order);
    store.set({ entries, rows, chosen: chosen ?? rows.find(({ invoice }) => invoice) });
    count();
    await counting;
    if (store.state.entries === entries) store.emit('load', { batch });
  }

  async function unlock(locked: Entry, password?: string): Promise<void> {
    const opened = (await readInvoices([{ name: locked.name, source: locked.file! }], { password })).entries;
    const { entries: known, order, chosen } = store.state;
    const at = known.indexOf(locked);
    if (at < 0) return;
    const entries = [...known.slice(0, at), ...opened, ...known.slice(at + 1)];
    store.set({ entries, rows: sorted(entries, order), chosen: chosen === locked ? opened[0] : chosen });
    count();
  }

  function add(sources: BatchSource[]): Promise<void> {
    const asked = generation;
    return (reading = reading
      .then(() => (asked === generation && sources.length > 0 ? read(sources) : undefined))
      .catch(fail));
  }

  store.answer({
    add,

    unlock(entry, password) {
      reading = reading.then(() => unlock(entry, password)).catch(fail);
    },

    replace(sources) {
      generation++;
      store.state.work?.cancel();
      store.set({
        entries: [],
        rows: [],
        unticked: new Set(),
        chosen: undefined,
        sheets: undefined,
        isPreviewing: false,
        notice: undefined,
      });
      count();
      return add(sources);
    },

    tick(entries, ticked) {
      const unticked = new Set(store.state.unticked);
      for (const entry of entries) unticked[ticked ? 'delete' : 'add'](entry);
      store.set({ unticked });
      count();
    },

    /** Up, then down, and then as the files came. */
    sort(column) {
      const { order: before, entries } = store.state;
      const isSame = before?.column === column;
      const order = isSame && before.descending ? undefined : { column, descending: isSame };
      store.set({ order, rows: [...sorted(entries, order)] });
      count();
    },

    async settled() {
      await reading;
      await counting;
      return store.state.counted?.batch;
    },
  });
}
