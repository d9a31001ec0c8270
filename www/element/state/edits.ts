// All of editing that the first page carries: the host's `edits`, and which source they are for.
import type { Edits } from '../../api/types.js';
import type { State, ViewerStore } from './model.js';

export const noEdits = (): Edits => ({ version: 1, fields: {}, marks: [] });

export const sourceOf = ({ settings }: State): unknown => settings.data || settings.src;

export function answerEdits(store: ViewerStore): void {
  /** Edits that were given just now also hold for a source that is set with them. */
  let given: Edits | undefined;
  let source: unknown;
  store.watch(['settings'], (state) => {
    const before = source;
    source = sourceOf(state);
    if (before && before !== source && state.edits !== given) store.set({ edits: undefined });
  });
  store.answer({
    giveEdits(edits) {
      if (typeof (edits ?? {}) !== 'object' || Array.isArray(edits))
        throw new TypeError('`edits` must be an object, { version, fields, marks }. Parse stored JSON first.');
      store.set({ edits: (given = { ...noEdits(), ...edits }) });
      void Promise.resolve().then(() => (given = undefined));
    },
  });
}
