// Loads the script in edit/ once the host turns editing on, gives edits, or calls one of its methods.
import type { Context } from './context.js';
import { lazily } from './lazily.js';
import type { TextSelection } from './selection/index.js';
import { hasEdits, type Editor } from './state/editor.js';
import type { State } from './state/model.js';
import type { Viewport } from './view/viewport.js';

export function offerEditing(context: Context, viewport: Viewport, selection: TextSelection): void {
  const { store } = context;
  let starting: Promise<Editor> | undefined;

  const startEditing = (): Promise<Editor> =>
    (starting ??= lazily(import('./edit/index.js'))
      .then((script) => script.startEditing(context, viewport, selection))
      .catch((error) => {
        starting = undefined;
        if (!viewport.scope.ended) store.ask('warn', error);
        throw error;
      }));

  function startIfWanted({ settings, edits, drafts }: State): void {
    if (settings.editable || hasEdits(edits) || drafts) startEditing().catch(() => undefined);
  }

  store.answer({ startEditing });
  store.watch(['settings', 'edits'], startIfWanted, viewport.scope);
}
