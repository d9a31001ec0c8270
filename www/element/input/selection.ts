import { h } from '../dom.js';
import type { Viewport } from '../view/viewport.js';

export function handleSelection(root: ShadowRoot, viewport: Viewport): void {
  const { scope, element, content } = viewport;
  const page = element.ownerDocument;
  // Only Chromium shows a selection from within a shadow root this way.
  const selection = (): Selection | null =>
    (root as unknown as Partial<Document>).getSelection?.() ?? page.getSelection();

  // A page that is partly selected stays, or copying would silently leave it out.
  viewport.isHeld = ({ overlay }) => {
    const selected = selection();
    return selected?.type === 'Range' && selected.containsNode(overlay, true);
  };

  scope.listen(element, 'copy', (event: ClipboardEvent) => {
    const text = String(selection() ?? '').trim();
    if (!text || !event.clipboardData) return;
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
  });

  // A drag that slips off a word would select to the start of the page. So the paper is covered by a node that stands,
  // in the order of the text, beside the word that was last touched.
  const paper = h('div.paper');
  const standBeside = (span: Element | null | undefined, share: number): void => {
    if (!span?.matches('.run span') || !content.contains(span)) return;
    const [side, neighbour] =
      share < 0.5 ? (['before', span.previousSibling] as const) : (['after', span.nextSibling] as const);
    if (neighbour === paper) return;
    paper.parentElement?.classList.remove('lowest');
    span[side](paper);
    span.parentElement!.classList.add('lowest');
  };
  scope.listen(content, 'mousemove', ({ target, buttons, offsetX }: MouseEvent) => {
    if (buttons === 1) standBeside(target as Element, offsetX / (target as HTMLElement).offsetWidth);
  });
  // The system's handles send no mouse events.
  scope.listen(page, 'selectionchange', () => {
    const { focusNode, focusOffset = 0 } = selection() ?? {};
    if (focusNode?.nodeValue) standBeside(focusNode.parentElement, focusOffset / focusNode.nodeValue.length);
  });
}
