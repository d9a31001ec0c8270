// The browser's own selection, which each engine reports differently for a shadow tree.
import { ancestorsOf } from '../view/projection.js';
import type { Boundary } from './positions.js';

function composedRange(selection: Selection, root: ShadowRoot): StaticRange | undefined {
  try {
    return selection.getComposedRanges({ shadowRoots: [root] })[0];
  } catch {
    // Safari 17 takes the roots as arguments.
    return selection.getComposedRanges(root as never)[0];
  }
}

/** Its anchor and focus. Safari before 17 gives only the place of the root's host. */
export function nativeEnds(root: ShadowRoot): [anchor: Boundary, focus: Boundary] | undefined {
  const chromiums = (root as unknown as Partial<Document>).getSelection?.();
  const selection = chromiums ?? root.ownerDocument.getSelection();
  if (!selection?.anchorNode) return undefined;
  const range = !chromiums && 'getComposedRanges' in selection && composedRange(selection, root);
  if (!range) {
    return [
      [selection.anchorNode, selection.anchorOffset],
      [selection.focusNode!, selection.focusOffset],
    ];
  }
  const start: Boundary = [range.startContainer, range.startOffset];
  const end: Boundary = [range.endContainer, range.endOffset];
  return selection.direction === 'backward' ? [end, start] : [start, end];
}

/** Whether the page's styles say `user-select: none` for an element. Firefox does not inherit the computed value. */
export function isUnselectable(element: Element): boolean {
  const valueOf = (style: CSSStyleDeclaration): string =>
    style.getPropertyValue('user-select') || style.getPropertyValue('-webkit-user-select');
  const values = [element, ...ancestorsOf(element)].map((box) => valueOf(getComputedStyle(box)));
  return values.find((value) => value !== 'auto') === 'none';
}
