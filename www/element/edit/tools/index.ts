// Runs the store's `tool`, whether the reader or the host chose it.
import type { Tool } from '../../api.js';
import type { Scope } from '../../scope.js';
import type { TextSelection } from '../../selection/index.js';
import { isDenied } from '../../state/navigation.js';
import { KIND_OF, type Session } from '../session.js';
import { highlightSelection } from './highlighter.js';
import { usePen } from './pen.js';
import { awaitSpot } from './writing.js';

export const TOOLS: Tool[] = ['ink', 'text', 'note', 'highlight'];

/** Where copying is denied no text can be selected, and so none highlighted. */
export const isUsable = (session: Session, tool: Tool): boolean =>
  TOOLS.includes(tool) &&
  session.may(KIND_OF[tool]) &&
  !(tool === 'highlight' && isDenied(session.context.store.state, 'copy'));

export function followTool(session: Session, selection: TextSelection): void {
  const { context, viewport } = session;
  const { store } = context;
  const putDown = (): void => store.set({ tool: null });

  function use(tool: Tool, scope: Scope): void {
    session.select();
    if (tool === 'ink') usePen(session, scope);
    else if (tool !== 'highlight') awaitSpot(session, tool, scope);
    else {
      // A finger's selection is adjusted by its handles, so it counts only once the reader is done.
      const highlight = (): void => void highlightSelection(session, selection);
      const onLift = ({ pointerType }: PointerEvent): unknown => pointerType === 'mouse' && setTimeout(highlight);
      scope.listen(viewport.element.ownerDocument, 'pointerup', onLift);
      scope.onEnd(() => session.scope.ended || highlight());
    }
  }

  async function pickUp(tool: Tool, scope: Scope): Promise<void> {
    const mayUse = isUsable(session, tool) && (session.isAgreed('marks') || (await session.agree('marks')));
    if (!scope.ended) return mayUse ? use(tool, scope) : putDown();
  }

  let told = store.state.tool ?? null;
  function tell(): void {
    const tool = store.state.tool ?? null;
    if (tool !== told) store.emit('toolchange', { tool: (told = tool) });
  }

  store.during('tool', (tool, scope) => void pickUp(tool, scope), session.scope);
  store.watch(['tool'], tell, session.scope);
  store.watch(['settings'], ({ tool }) => tool && !isUsable(session, tool) && putDown(), session.scope);
}
