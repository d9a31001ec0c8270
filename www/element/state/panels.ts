// The `panel` and `fullscreen` properties, for a toolbar of the host's own.
import type { PanelName } from '../api.js';
import { Scope } from '../scope.js';
import type { State, ViewerStore } from './model.js';
import { factsWord } from './navigation.js';

const TABS: unknown[] = ['pages', 'outline', 'attachments'];

const openPanel = ({ sidebar, tab = 'pages', facts }: State): PanelName | null =>
  sidebar ? tab : facts ? 'facts' : null;

/** Calls `tell` with each new value. */
function report<Value>(
  store: ViewerStore,
  scope: Scope,
  first: Value,
  read: (state: State) => Value,
  tell: (value: Value) => void,
): void {
  let told = first;
  const check = (state: State): unknown => told !== (told = read(state)) && tell(told);
  store.watch(['sidebar', 'tab', 'facts', 'fullscreen'], check, scope);
  // They close with the document.
  scope.onEnd(() => told !== first && tell(first));
}

export function answerPanels(store: ViewerStore, scope: Scope): void {
  let waiting: Scope | undefined;

  function show({ settings, facts }: State): void {
    const wanted = settings.panel ?? null;
    waiting?.end();
    if (wanted === openPanel(store.state)) return;
    if (wanted === 'facts') {
      // The invoice is read after the first page is shown, and there may be none.
      const until = (waiting = new Scope(scope));
      const open = (): void => {
        until.end();
        store.set({ sidebar: false, facts: facts || true });
      };
      const hasFacts = (state: State): unknown => state.invoice ?? factsWord(state) === 'signatures';
      store.watch(['invoice', 'invoices', 'signatures'], (state) => hasFacts(state) && open(), until);
    } else if (TABS.includes(wanted)) store.set({ sidebar: true, tab: wanted!, facts: facts && false });
    else store.set({ sidebar: false, facts: facts && false });
  }

  store.watch(['panelRequest'], (state) => (state.panelRequest || state.settings.panel) && show(state), scope);
  report(store, scope, null, openPanel, (panel) => {
    store.set({ panel: panel ?? undefined });
    store.emit('panelchange', { panel });
  });
  report(
    store,
    scope,
    false,
    (state) => Boolean(state.fullscreen),
    (fullscreen) => store.emit('fullscreentoggle', { fullscreen }),
  );
}
