// Keeps the marks of the pages in the DOM in line with the edits.
import type { Mark } from '../../../api/types.js';
import { attach, h } from '../../dom.js';
import type { Scope } from '../../scope.js';
import type { PageView } from '../../view/page.js';
import { layOverPages } from '../layers.js';
import type { Session } from '../session.js';
import { typeInBox, typeInNote } from './typing.js';
import { MarkView } from './view.js';

function fillLayer(session: Session, layer: HTMLElement, page: PageView, holds: (mark: Mark) => boolean): () => void {
  /** By the index of the mark. */
  const views = new Map<number, MarkView>();
  return () => {
    const { marks } = session.work.state.shown;
    views.forEach(({ box, type }, index) => {
      if (marks[index]?.page === page.number && marks[index].type === type) return;
      views.delete(index);
      box.remove();
    });
    let before: HTMLElement | undefined;
    marks.forEach((mark, index) => {
      if (mark.page !== page.number || !holds(mark)) return;
      if (!views.has(index)) {
        const { box } = views.set(index, new MarkView(session, page, index, mark.type)).get(index)!;
        box.dataset.mark = String(index);
        layer.insertBefore(box, before ? before.nextSibling : layer.firstChild);
      }
      views.get(index)!.draw(mark);
      before = views.get(index)!.box;
    });
  };
}

export function showMarks(session: Session, scope: Scope): void {
  const { work, context, viewport } = session;
  const { frame, language } = context;
  const isHighlight = ({ type }: Mark): boolean => type === 'highlight';
  // Highlights have a layer of their own, which is multiplied with the page.
  layOverPages(session, scope, 'tints', (layer, page) => fillLayer(session, layer, page, isHighlight));
  layOverPages(session, scope, 'placings', (layer, page) =>
    fillLayer(session, layer, page, (mark) => !isHighlight(mark)),
  );
  attach(scope, frame.element, language.text(h('p', { id: 'mark-keys', hidden: '' }), 'hintMarkKeys'));

  function type(_: object, typing: Scope): void {
    const { selected, shown } = work.state;
    if (shown.marks[selected!].type === 'note') typeInNote(session, selected!, typing);
    else typeInBox(session, selected!, session.boxOf(selected!)!, typing);
  }
  work.during('typing', type, scope);

  // A tap, and not the start of a scroll, so that a selected mark can be followed down the page.
  const letGo = ({ target }: Event): unknown => (target as Element).closest('.placed, .catcher') || session.select();
  for (const name of ['mousedown', 'focusin']) scope.listen(viewport.content, name, letGo, { capture: true });
  scope.onEnd(() => session.select());
}
