import type { Size } from '../../api/types.js';
import type { Context } from '../context.js';
import { h, place, setAttributes, watchSize } from '../dom.js';
import type { Scope } from '../scope.js';
import type { State } from '../state/model.js';
import { turned } from '../view/layout.js';

const ROW_HEIGHT = 168;
const PICTURE_SIDE = 128;
const MAX_RATIO = 2;

/** A list that holds only the rows in view, and draws them one at a time. */
export function createThumbnails({ store, language }: Context, scope: Scope, onChosen: () => void): HTMLElement {
  const { doc, sizes } = store.state;
  const rows = new Map<number, HTMLButtonElement>();
  const undrawn = new Map<HTMLCanvasElement, number>();
  const track = h('div.thumbnails');
  const element = h('div.list', {}, track);
  track.style.height = `${sizes.length * ROW_HEIGHT + 8}px`;
  let drawing = false;

  const density = Math.min(MAX_RATIO, devicePixelRatio);

  /** Gives a canvas the shape of a page. @returns its pixels to a point */
  function fit(canvas: HTMLCanvasElement, upright: Size): number {
    const size = turned(upright, store.state.view.rotation / 90);
    const scale = PICTURE_SIDE / Math.max(size.width, size.height);
    const [width, height] = [size.width, size.height].map((points) => Math.max(1, Math.round(points * scale)));
    Object.assign(canvas, { width: Math.round(width * density), height: Math.round(height * density) });
    place(canvas, [0, 0, width, height]);
    return scale * density;
  }

  async function drawAll(): Promise<void> {
    drawing = true;
    for (const [canvas, index] of undrawn) {
      // In a file that is read by ranges, the size was a guess.
      const size = doc!.fetchAll ? await doc!.pageSize(index + 1).catch(() => sizes[index]) : sizes[index];
      if (!undrawn.has(canvas)) continue;
      const scale = fit(canvas, size);
      const { width, height } = canvas;
      const { settings, view } = store.state;
      const tile = { watermark: settings.watermark, rotation: view.rotation, scale, x: 0, y: 0, width, height };
      // A page that fails stays blank here, and says why in the viewport.
      const pixels =
        !store.state.failures[index + 1] && (await doc!.renderTile(index + 1, tile).catch(() => undefined));
      if (undrawn.delete(canvas) && pixels)
        canvas.getContext('2d')?.putImageData(new ImageData(pixels.data, width, height), 0, 0);
    }
    drawing = false;
  }

  function addRow(index: number): void {
    const canvas = h('canvas');
    fit(canvas, sizes[index]);
    const row = h('button', { type: 'button' }, canvas, h('span', {}, String(index + 1)));
    row.style.top = `${index * ROW_HEIGHT + 4}px`;
    row.onclick = () => {
      store.ask('goTo', { page: index + 1 });
      onChosen();
    };
    const next = Math.min(...[...rows.keys()].filter((other) => other > index));
    track.insertBefore(language.label(row, 'page', { page: index + 1 }), rows.get(next) ?? null);
    rows.set(index, row);
    undrawn.set(canvas, index);
  }

  /** Frees a row's canvas, and gives it. */
  function release(row: HTMLElement): HTMLCanvasElement {
    const canvas = row.firstChild as HTMLCanvasElement;
    undrawn.delete(canvas);
    canvas.width = canvas.height = 0;
    return canvas;
  }

  function removeRow(row: HTMLElement, index: number): void {
    release(row);
    row.remove();
    rows.delete(index);
  }

  function update(): void {
    const from = Math.max(0, Math.floor(element.scrollTop / ROW_HEIGHT) - 1);
    const to = element.clientHeight
      ? Math.min(sizes.length - 1, Math.ceil((element.scrollTop + element.clientHeight) / ROW_HEIGHT))
      : -1;
    // The current page's row is the list's one tab stop, so it stays when it is scrolled away.
    const current = store.state.page - 1;
    const hadFocus = track.matches(':focus-within');
    rows.forEach((row, index) => (index < from || index > to) && index !== current && removeRow(row, index));
    for (let index = from; index <= to; index++) if (!rows.has(index)) addRow(index);
    if (to >= 0 && !rows.has(current)) addRow(current);
    rows.forEach((row, index) => {
      const isCurrent = index === current;
      setAttributes(row, { 'aria-current': isCurrent ? 'page' : undefined, tabindex: isCurrent ? 0 : -1 });
    });
    if (hadFocus) rows.get(current)?.focus({ preventScroll: true });
    if (!drawing) void drawAll();
  }

  function follow(): void {
    const top = (store.state.page - 1) * ROW_HEIGHT;
    const { scrollTop, clientHeight } = element;
    if (top < scrollTop || top + ROW_HEIGHT > scrollTop + clientHeight)
      element.scrollTop = top - (clientHeight - ROW_HEIGHT) / 2;
    update();
  }

  let look: string | undefined;
  function redrawIfChanged({ settings, view }: State): void {
    if (look === (look = `${view.rotation} ${settings.watermark}`)) return;
    rows.forEach((row, index) => {
      const canvas = h('canvas');
      fit(canvas, sizes[index]);
      release(row).replaceWith(canvas);
      undrawn.set(canvas, index);
    });
    update();
  }

  function moveByKey(event: KeyboardEvent): void {
    const screenful = Math.max(1, Math.floor(element.clientHeight / ROW_HEIGHT));
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowLeft: -1,
      ArrowDown: 1,
      ArrowRight: 1,
      PageUp: -screenful,
      PageDown: screenful,
      Home: -sizes.length,
      End: sizes.length,
    };
    if (!(event.key in steps) || event.altKey) return;
    event.preventDefault();
    store.ask('goTo', { page: store.state.page + steps[event.key] });
  }

  scope.listen(element, 'keydown', moveByKey);
  scope.listen(element, 'scroll', update);
  watchSize(scope, element, follow);
  store.watch(['page'], follow, scope);
  store.watch(['settings', 'view'], redrawIfChanged, scope);
  scope.onEnd(() => rows.forEach(removeRow));
  return element;
}
