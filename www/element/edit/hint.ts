// A small bar over the top of the pages: what the tool in hand does, or what can be done with the selected mark.
import { attach, h } from '../dom.js';
import type { Word } from '../language/words.js';
import { Scope } from '../scope.js';
import { isMovable } from './marks/moving.js';
import { deleteMark, hasText, startTyping } from './marks/view.js';
import { KIND_OF, type Session } from './session.js';
import { swatchesOf } from './tools/colors.js';

export function showHints(session: Session): void {
  const { context, work, viewport } = session;
  const { store, language, header } = context;
  const anchor = attach(session.scope, header, h('div.hints'));
  const line = (word: Word): HTMLElement => language.text(h('p', { role: 'status' }), word);
  let shown: { key: string; scope: Scope } | undefined;

  function finish(): void {
    viewport.element.focus({ preventScroll: true });
    session.select();
    store.set({ tool: null });
  }

  function contentOf(scope: Scope): (HTMLElement | false)[] {
    const { tool, isTouch } = store.state;
    const { selected, typing } = work.state;
    if (tool === 'ink') return [line(isTouch ? 'hintInkTouch' : 'hintInk'), swatchesOf(session, scope)];
    if (tool === 'highlight') return [line('hintHighlight')];
    if (tool) return [line('hintPlace'), tool === 'text' && swatchesOf(session, scope)];
    const mark = work.state.shown.marks[selected!];
    if (!mark || !session.may(KIND_OF[mark.type]) || (typing && mark.type === 'note')) return [];
    if (typing) return [line('markText')];
    return [
      isMovable(mark) && line('hintMove'),
      hasText(mark) && language.textButton('editMark', () => startTyping(session, selected!)),
      language.textButton('deleteMark', () => deleteMark(session, selected!)),
    ];
  }

  function draw(): void {
    const { selected, typing } = work.state;
    const key = [store.state.tool, selected, Boolean(typing), work.state.shown.marks[selected!]?.type].join();
    if (key === shown?.key) return;
    shown?.scope.end();
    const { scope } = (shown = { key, scope: new Scope(session.scope) });
    const content = contentOf(scope);
    if (content.length === 0) return;
    const hint = attach(scope, anchor, h('div.hint', {}, ...content, language.textButton('done', finish, 'primary')));
    // The focus and the selected text stay where they are.
    hint.onmousedown = (down) => down.preventDefault();
  }

  store.watch(['tool'], draw, session.scope);
  work.watch(['selected', 'typing', 'shown'], draw, session.scope);
}
