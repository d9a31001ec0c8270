// A large file is read by ranges, until something needs all of it.
import type { Progress } from '../../api/types.js';
import { Scope } from '../scope.js';
import type { ViewerStore } from './model.js';

/** Fetches the rest of the file, under a notice that shows the progress and can cancel it. Then all page sizes are known. */
export async function fetchWhole(store: ViewerStore, signal?: AbortSignal): Promise<void> {
  const { file, doc, attempt, entry, isFetched } = store.state;
  if (!file?.partial || entry || isFetched) return;
  const [scope, fetching] = [new Scope(attempt!.scope), new AbortController()];
  const cancel = (): void => scope.end();
  if (signal) scope.listen(signal, 'abort', cancel);
  scope.onEnd(() => fetching.abort());
  scope.onEnd(() => store.state.notice?.cancel === cancel && store.set({ notice: undefined }));

  let shown: number | undefined;
  function onProgress(progress: Progress): void {
    const percent = Math.floor((100 * progress.loaded) / progress.total!);
    if (percent === shown || scope.ended) return;
    shown = percent;
    store.set({ notice: { word: 'fetchProgress', values: { percent }, cancel } });
    store.emit('progress', progress);
  }

  try {
    await file.partial.fetchAll({ signal: fetching.signal, onProgress });
    // The bytes can still be saved if the engine fails on them.
    const sizes = await doc?.pageSizes().catch(() => undefined);
    if (sizes && store.state.doc === doc) store.set({ sizes, isFetched: true });
  } finally {
    scope.end();
  }
}

/** Acts once the whole file is here. A large file is fetched for that alone only if it starts with an invoice. */
export function onceWhole(store: ViewerStore, scope: Scope, act: () => void): void {
  const { doc, file } = store.state;
  if (!doc!.fetchAll || file!.partial!.isComplete) return act();
  store.during('isFetched', act, scope);
  doc!
    .text(1)
    .then(async (text) => {
      if (!/[发發]\s*票/.test(text)) return;
      await doc!.fetchAll!();
      if (!scope.ended) await fetchWhole(store);
    })
    // An invoice's facts, and any conflict between them, would otherwise be missing with no notice.
    .catch((error) => scope.ended || store.ask('warn', error));
}
