// The Print command of the browser's own menu does not wait for pages to be drawn. It gets the current page, whole,
// from the pixels that are on screen, and a line that says which pages are missing.
import type { Context } from '../context.js';
import { h } from '../dom.js';
import { hasEdits } from '../state/editor.js';
import { isDenied } from '../state/navigation.js';
import { turned } from '../view/layout.js';
import type { PageView } from '../view/page.js';
import type { Viewport } from '../view/viewport.js';

const MAX_PIXELS = 9_000_000;

function pictureOf({ size, tiles }: PageView, rotation: number): HTMLCanvasElement {
  const coarsestFirst = [...tiles.values()].sort((a, b) => a.scale - b.scale);
  const sharpest = Math.max(...coarsestFirst.map((tile) => tile.scale));
  const scale = Math.min(sharpest, Math.sqrt(MAX_PIXELS / (size.width * size.height)));
  const [width, height] = [size.width, size.height].map((points) => Math.round(points * scale));
  const canvas = h('canvas', { ...turned({ width, height }, rotation / 90) });
  canvas.style.width = `${canvas.width / scale}pt`;
  const context = canvas.getContext('2d')!;
  context.translate(canvas.width / 2, canvas.height / 2);
  context.rotate((rotation * Math.PI) / 180);
  context.translate(-width / 2, -height / 2);
  for (const { canvas: tile, area } of coarsestFirst) {
    const [left, top, right, bottom] = area.map((share, side) => Math.round(share * (side % 2 ? height : width)));
    context.drawImage(tile, left, top, right - left, bottom - top);
  }
  return canvas;
}

export function serveBrowserPrint({ store, frame, language }: Context, viewport: Viewport): void {
  const { scope } = viewport;
  const view = frame.root.ownerDocument.defaultView!;
  let printout: HTMLElement | undefined;
  const clear = (): void => printout?.remove();
  scope.listen(view, 'beforeprint', () => {
    const { page: number, sizes } = store.state;
    const page = [...viewport.pages.values()].find((one) => one.number === number);
    clear();
    if (!page?.tiles.size || isDenied(store.state, 'print')) return;
    const omission =
      sizes.length > 1 && h('p', {}, language.say('printOnePage', { page: number, pages: sizes.length }));
    const lacksEdits = page.purpose || hasEdits(store.state.edits);
    const lines = [omission, lacksEdits && h('p', {}, language.say('printLacksEdits'))];
    printout = frame.root.appendChild(h('div.printout', {}, pictureOf(page, viewport.view.rotation), ...lines));
  });
  // A phone says `afterprint` while its dialog is still reading the page.
  scope.listen(view, view.matchMedia('(pointer: coarse)').matches ? 'touchstart' : 'afterprint', clear, {
    passive: true,
  });
  scope.onEnd(clear);
}
