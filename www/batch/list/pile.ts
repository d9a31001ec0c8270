// What is in the list: reading files into it, removing them with undo, and correcting them.
import type { ViewerError } from '../../api/errors.js';
import { passwords } from '../passwords.js';
import { readInvoices } from '../read.js';
import type { Batch, BatchProgress, BatchSource, Entry } from '../types.js';
import { batchFor } from './counting.js';
import type { Context, Item } from './model.js';
import { asWork } from './work.js';

export function answerPile(context: Context): void {
  const { store } = context;
  /** In the order of their ids, which is that of their sources. */
  let items: Item[] = [];
  let lastId = 0;
  /** Drops are read one after another. */
  let reading = Promise.resolve();
  /** Rises when the list is emptied, which outdates the reading that was asked for before. */
  let generation = 0;

  const change = (changed: Item[]): Promise<Batch | undefined> => store.ask('count', (items = changed));
  const itemsOf = (entries: Entry[]): Item[] => entries.map((entry) => ({ id: ++lastId, entry }));

  function fail(error: ViewerError): void {
    store.set({ notice: { word: error.code === 'too-large' ? 'tooMany' : 'readFailed' } });
    store.emit('error', error);
  }

  async function read(sources: BatchSource[], isReaders: boolean): Promise<void> {
    const { httpHeaders, withCredentials } = store.state.settings;
    const asked = generation;
    const soFar: Entry[] = [];
    let unread = sources.length;
    const whole = await asWork(store, 'reading', (signal, show) => {
      const onProgress = (progress: BatchProgress): void => {
        unread = progress.total - progress.done;
        show(progress);
        store.emit('progress', progress);
      };
      const onEntries = (entries: Entry[]): unknown => soFar.push(...entries);
      return readInvoices(sources, { httpHeaders, withCredentials, signal, onProgress, onEntries });
    });
    if (asked !== generation) return;
    if (!whole && unread > 0) store.set({ notice: { word: 'stopped', values: { count: unread } } });
    const [added, wasEmpty] = [itemsOf(whole?.entries ?? soFar), items.length === 0];
    if (added.length === 0) return;
    const batch = await change([...items, ...added]);
    await store.ask('counted');
    if (!batch || asked !== generation) return;
    store.set({ added: wasEmpty ? [] : added.map(({ id }) => id), isUnsaved: store.state.isUnsaved || isReaders });
    store.emit('load', { batch });
  }

  function add(sources: BatchSource[], isReaders = true): Promise<void> {
    const asked = generation;
    return (reading = reading
      .then(() => (asked === generation && sources.length > 0 ? read(sources, isReaders) : undefined))
      .catch(fail));
  }

  /** The file's rows keep their ids, and so their places and ticks. */
  async function readAgain(id: number, password?: string): Promise<void> {
    const { name, file } = items.find((item) => item.id === id)?.entry ?? {};
    if (!name || !file) return;
    const options = { password: password ?? passwords.get(file) };
    const fresh = [...(await readInvoices([{ name, source: file }], options)).entries];
    if (!items.some((item) => item.id === id)) return;
    const renewed = items.flatMap((item) =>
      item.entry.file === file ? fresh.splice(0, 1).map((entry) => ({ id: item.id, entry })) : [item],
    );
    await change([...renewed, ...itemsOf(fresh)]);
  }

  function stopReading(): void {
    generation++;
    for (const { word, cancel } of store.state.works) if (word === 'reading') cancel();
  }

  function remove(ids: number[]): void {
    const isGone = new Set(ids);
    const removed = items.filter(({ id }) => isGone.has(id));
    if (removed.length === 0) return;
    store.set({ removals: [...store.state.removals, removed], isUnsaved: true });
    void change(items.filter(({ id }) => !isGone.has(id)));
  }

  store.answer({
    add,
    remove,

    replace(sources) {
      stopReading();
      store.set({ removals: [], isUnsaved: false, notice: undefined });
      void change([]);
      return add(sources, false);
    },

    clear() {
      stopReading();
      store.set({ notice: undefined });
      remove(items.map(({ id }) => id));
    },

    undo() {
      const removals = store.state.removals.slice();
      const restored = removals.pop() ?? [];
      store.set({ removals });
      void change([...items, ...restored].sort((one, other) => one.id - other.id)).then(() =>
        store.set({ added: restored.map(({ id }) => id) }),
      );
    },

    readAgain(id, password) {
      reading = reading.then(() => readAgain(id, password)).catch(fail);
    },

    async correct(id, fields) {
      const before = items;
      const index = before.findIndex((item) => item.id === id);
      if (index < 0) return;
      // The batch has every entry, since the copies of an invoice are corrected together.
      const batch = await batchFor(
        context,
        before.map(({ entry }) => entry),
      );
      const { entries } = await batch.correct(index, fields);
      const retyped = new Map<number, Item>();
      before.forEach((item, at) => {
        if (entries[at].typed !== item.entry.typed) retyped.set(item.id, { id: item.id, entry: entries[at] });
      });
      await change(items.map((item) => retyped.get(item.id) ?? item));
      store.set({ isUnsaved: true });
    },

    async settled() {
      await reading;
      await store.ask('counted');
      return store.state.batch;
    },
  });
}
