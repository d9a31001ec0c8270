import type { BatchProgress } from '../types.js';
import type { ListStore, Work } from './model.js';
import type { ListWord } from './words.js';

/** Shows `run` with its progress, beside any other work. Gives undefined if the reader cancels it. */
export async function asWork<Result>(
  store: ListStore,
  word: ListWord,
  run: (signal: AbortSignal, onProgress: (progress: BatchProgress) => void) => Promise<Result>,
): Promise<Result | undefined> {
  const controller = new AbortController();
  const update = (...updated: Work[]): void =>
    store.set({ works: store.state.works.flatMap((work) => (work.cancel === cancel ? updated : [work])) });
  function cancel(): void {
    controller.abort();
    update();
  }
  const { works, notice } = store.state;
  // A notice from work that is still going on has not been read yet.
  store.set({ works: [...works, { word, cancel }], notice: works.length > 0 ? notice : undefined });
  try {
    const result = await run(controller.signal, (progress) => update({ word, progress, cancel }));
    return controller.signal.aborted ? undefined : result;
  } catch (error) {
    if (controller.signal.aborted) return undefined;
    throw error;
  } finally {
    update();
  }
}
