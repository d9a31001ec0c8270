// Keeps the rows, their marks and the total in step with the items, the ticks and the order. The engine does the sums.
import type { ViewerError } from '../../api/errors.js';
import { batchOf } from '../batch.js';
import type { Batch, Entry } from '../types.js';
import type { Context, Item } from './model.js';
import { entriesToCount, rowsOf } from './rows.js';

/** A batch under the list's rules, and in its language. */
export const batchFor = ({ store, language }: Context, entries: Entry[]): Promise<Batch> =>
  batchOf(entries, { rules: store.state.settings.rules ?? undefined, language: language.tag });

export function answerCounting(context: Context): void {
  const { store } = context;
  /** As they were given, and with the entries of the last batch that was made of them. */
  let [given, marked]: Item[][] = [[], []];
  const ticks = new Map<number, boolean>();
  let marking: Promise<Batch | undefined> | undefined;
  let adding: Promise<void> | undefined;

  function fail(error: ViewerError): undefined {
    // A total from before the change must not stay on show.
    store.set({ batch: undefined, notice: { word: 'countFailed', retry: () => store.ask('count') } });
    store.emit('error', error);
    return undefined;
  }

  function addUp(): void {
    const rows = rowsOf(marked, ticks, store.state.order);
    const { chosen, isPreviewing } = store.state;
    const isStillThere = rows.some(({ id }) => id === chosen);
    store.set({
      rows,
      chosen: isStillThere ? chosen : rows.find(({ entry }) => entry.invoice)?.id,
      isPreviewing: isPreviewing && isStillThere,
      sheets: undefined,
    });
    const making = Promise.resolve(rows.length > 0 ? batchFor(context, entriesToCount(rows)) : undefined);
    adding = making.then((batch) => {
      if (store.state.rows !== rows || batch === store.state.batch) return;
      store.set({ batch });
      store.emit('change', { batch: batch ?? null });
    }, fail);
  }

  async function counted(): Promise<void> {
    for (let awaited: unknown[] = []; awaited[0] !== marking || awaited[1] !== adding;)
      await Promise.all((awaited = [marking, adding]));
  }

  store.answer({
    counted,

    count(items = given) {
      given = items;
      const entries = items.map(({ entry }) => entry);
      const making = Promise.resolve(items.length > 0 ? batchFor(context, entries) : undefined);
      const current: typeof marking = making.then((batch) => {
        if (marking !== current) return batch;
        marked = items.map(({ id }, index) => ({ id, entry: batch!.entries[index] }));
        if (store.state.notice?.word === 'countFailed') store.set({ notice: undefined });
        addUp();
        return batch;
      }, fail);
      return (marking = current);
    },

    tick(ids, isTicked) {
      for (const id of ids) ticks.set(id, isTicked);
      store.set({ isUnsaved: true });
      addUp();
    },

    /** Up, then down, and then as the files came. */
    sort(column) {
      const before = store.state.order;
      const isSame = before?.column === column;
      store.set({ order: isSame && before.descending ? undefined : { column, descending: isSame } });
      addUp();
    },
  });
}
