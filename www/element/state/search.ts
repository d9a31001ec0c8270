import type { Doc, Match } from '../../api/types.js';
import type { Scope } from '../scope.js';
import type { Found, State, ViewerStore } from './model.js';
import { readText } from './page-texts.js';
import { fetchWhole } from './whole-file.js';

/** Matches may come by the thousand, so they are published at this pace. */
const PUBLISH_MS = 60;

/** Tells "not in the text" from "there is no text to look in". */
async function pagesWithoutText(doc: Doc, signal: AbortSignal): Promise<Found['textless']> {
  let [hasText, hasNone] = [false, false];
  for (let page = 1; page <= doc.numPages && !signal.aborted; page++) {
    if (await readText(doc, page)) hasText = true;
    else hasNone = true;
    if (hasText && hasNone) return 'some';
  }
  return hasNone ? 'all' : undefined;
}

/** Searches the open document, for as long as `scope` lasts. */
export function answerSearch(store: ViewerStore, scope: Scope): void {
  /** Present while the document is being read. */
  let reading: AbortController | undefined;

  const update = (change: Partial<Found>): void => store.set({ found: { ...store.state.found!, ...change } });

  function select(current: number): void {
    const { page, rects } = store.state.found!.matches[current];
    update({ current });
    store.ask('goTo', { page, area: rects[0] ?? [0, 0, 0, 0] });
  }

  function stepMatch(direction: 1 | -1): void {
    const { matches = [], current = -1 } = store.state.found ?? {};
    const { length } = matches;
    if (length > 0) select((Math.max(current, direction > 0 ? -1 : 0) + direction + length) % length);
  }

  function stop(): void {
    reading?.abort();
    store.set({ found: undefined });
  }

  async function read(query: string): Promise<Match[]> {
    const { doc, page: fromPage } = store.state;
    const { signal } = (reading = new AbortController());
    const matches: Match[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onMatch = (match: Match): void => {
      if (signal.aborted) return;
      matches.push(match);
      if (store.state.found!.current < 0 && match.page >= fromPage) select(matches.length - 1);
      timer ??= setTimeout(() => ((timer = undefined), signal.aborted || update({})), PUBLISH_MS);
    };
    store.set({ found: { query, matches, current: -1, isReading: true } });
    try {
      await fetchWhole(store, signal);
      await doc!.find(query, { signal, onMatch });
      const textless = matches.length === 0 ? await pagesWithoutText(doc!, signal) : undefined;
      if (!signal.aborted) update({ isReading: false, textless });
      if (!signal.aborted && store.state.found!.current < 0) stepMatch(1);
    } catch (error) {
      if (signal.aborted) return [...matches];
      // A search that was cut short has no count to show, least of all "no matches".
      stop();
      throw error;
    } finally {
      clearTimeout(timer);
    }
    return [...matches];
  }

  async function find(query: string): Promise<Match[]> {
    const { found, doc } = store.state;
    if (found?.query === query && !found.isReading) {
      stepMatch(1);
      return [...found.matches];
    }
    stop();
    return doc && query.trim() ? read(query) : [];
  }

  let told = store.state.found;
  function tellHost({ found }: State): void {
    if (told === (told = found)) return;
    const { query = '', current: index = -1, matches = [], isReading = false, textless = null } = found ?? {};
    store.emit('findchange', { query, index, total: matches.length, searching: isReading, textless });
  }

  store.answer({ find, stepMatch });
  store.watch(['found'], tellHost, scope);
  store.during('search', (_, open) => open.onEnd(stop), scope);
  scope.onEnd(stop);
}
