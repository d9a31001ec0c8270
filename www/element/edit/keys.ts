// Undo, redo and Escape. A mark and a field each take their own keys.
import { isField } from '../input/focus.js';
import { isComposing } from './form/index.js';
import type { Session } from './session.js';

export function handleEditKeys(session: Session): void {
  const { context, work, viewport } = session;
  const { store, frame } = context;

  /** Ends the innermost of typing, a selection and a tool. */
  function escape(): boolean {
    const { selected, typing } = work.state;
    if (typing) session.focusMark(selected!);
    else if (selected !== undefined) {
      viewport.element.focus({ preventScroll: true });
      session.select();
    } else if (store.state.tool) store.set({ tool: null });
    else return false;
    return true;
  }

  function step({ ctrlKey, metaKey, shiftKey, altKey, key, target }: KeyboardEvent): boolean {
    const letter = (ctrlKey || metaKey) && !altKey && key.toLowerCase();
    // The viewer's own inputs and the host's keep the browser's undo.
    const isOthers = isField(target!) && !viewport.content.contains(target as Node);
    if ((letter !== 'z' && letter !== 'y') || isOthers || !work.state.editable) return false;
    session.step(letter === 'y' || shiftKey ? 'redo' : 'undo');
    return true;
  }

  function onKey(event: KeyboardEvent): void {
    if (isComposing(event) || (event.target as Element).closest('dialog, .menu')) return;
    if (!(event.key === 'Escape' ? escape() : step(event))) return;
    event.preventDefault();
    event.stopPropagation();
  }
  // Before the viewer's own Escape, which would close a panel.
  session.scope.listen(frame.element, 'keydown', onKey, { capture: true });
}
