import { ATTRIBUTE_DEFAULTS, type ViewerEvents } from '../api.js';
import { answerEdits } from './edits.js';
import { answerLoading, EMPTY, type Files } from './loader.js';
import type { Requests, Settings, State, ViewerStore } from './model.js';
import { answerNavigation } from './navigation.js';
import { Store } from './store.js';

/** The store of one viewer. */
export function createStore(emit: ViewerStore['emit'], files: Files): ViewerStore {
  // Page 0 is none, which leaves the choice to the address.
  const settings = { ...ATTRIBUTE_DEFAULTS, page: 0 } as Settings;
  const { zoom, rotation, scrollMode } = settings;
  const store: ViewerStore = new Store<State, Requests, ViewerEvents>(
    { settings, view: { zoom, rotation, scrollMode }, page: 1, ...EMPTY },
    emit,
  );
  answerLoading(store, files);
  answerNavigation(store);
  answerEdits(store);
  return store;
}
