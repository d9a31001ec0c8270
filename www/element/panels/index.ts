import type { Context } from '../context.js';
import { lazily } from '../lazily.js';
import type { Scope } from '../scope.js';
import type { Panel } from '../state/model.js';

/** Each panel's script loads when it is first opened. */
const SCRIPTS = { sidebar: () => import('./sidebar.js'), facts: () => import('./facts.js') };

export function addPanels(context: Context, scope: Scope): void {
  const { store, language, body, stage } = context;
  for (const name of Object.keys(SCRIPTS) as Panel[]) {
    let panel: HTMLElement | undefined;

    async function show(open: Scope): Promise<void> {
      const { createPanel } = await lazily<{ createPanel(context: Context, scope: Scope): HTMLElement }>(
        SCRIPTS[name](),
      );
      if (open.ended) return;
      const element = (panel ??= createPanel(context, scope));
      body.insertBefore(element, name === 'facts' ? null : stage);
      language.reword();
      if (store.state[name] === true) element.focus({ preventScroll: true });
      open.onEnd(() => {
        if (element.matches(':focus-within')) store.set({ focus: { on: name } });
        element.remove();
      });
    }

    function giveUp(error: unknown): void {
      if (store.state[name] === true) store.ask('warn', error);
      store.set({ [name]: false });
    }

    store.during(name, (_, open) => show(open).catch(giveUp), scope);
  }
}
