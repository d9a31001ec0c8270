// The part of the signature pad that is written on.
import { clamp } from '../../clamp.js';
import { h, icon, watchSize } from '../../dom.js';
import type { Scope } from '../../scope.js';
import { fitOf, hullOf, middleOf, sizeOf, type Spot } from '../geometry.js';
import { followPointer, trailOf } from '../pointer.js';
import { drawStrokes, extend } from '../strokes.js';

/** In pixels. */
export const PAD_INK_WIDTH = 3.5;
const MARGIN = 12;

export class Paper {
  /** In pixels from the paper's top left corner. */
  strokes: Spot[][] = [];
  /** Whether it lies a quarter turn clockwise on the screen. */
  isSideways = false;
  private readonly drawing = icon('');
  readonly element = h('div.pad-paper', {}, this.drawing);
  private stroke?: { scope: Scope; pointerType: string };
  private hasPen = false;

  constructor(
    private readonly scope: Scope,
    private readonly onChange: () => void,
  ) {
    const { element, drawing } = this;
    drawing.removeAttribute('viewBox');
    drawing.style.strokeWidth = `${PAD_INK_WIDTH}px`;
    scope.listen(element, 'pointerdown', (down: PointerEvent) => this.write(down));
    // Apps' web views would pull the page down, and iOS would offer to select.
    scope.listen(element, 'touchstart', (event) => event.preventDefault(), { passive: false });
    watchSize(scope, element, () => this.show(this.strokes));
  }

  /** Strokes that no longer fit, as after a turn, are shrunk into the middle. */
  show(strokes: Spot[][]): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    const hull = hullOf(strokes.flat());
    this.strokes = strokes;
    if (!this.stroke && width > 0 && (hull[2] > width || hull[3] > height)) {
      const factor = Math.min(1, fitOf(sizeOf(hull), { width: width - 2 * MARGIN, height: height - 2 * MARGIN }));
      const [x, y] = middleOf(hull);
      const move = (spot: Spot): Spot => [width / 2 + (spot[0] - x) * factor, height / 2 + (spot[1] - y) * factor];
      this.strokes = strokes.map((stroke) => stroke.map(move));
    }
    drawStrokes(this.drawing.firstElementChild!, this.strokes);
    this.onChange();
  }

  private spotOf({ clientX, clientY }: PointerEvent): Spot {
    const { left, top, right, width, height } = this.element.getBoundingClientRect();
    const { offsetWidth, offsetHeight } = this.element;
    const [x, y] = this.isSideways ? [clientY - top, right - clientX] : [clientX - left, clientY - top];
    const scale = (offsetWidth + offsetHeight) / (width + height);
    return [clamp(x * scale, 0, this.element.clientWidth), clamp(y * scale, 0, this.element.clientHeight)];
  }

  /** One pointer writes at a time. Once a pen has, touches are the hand that holds it. */
  private write(down: PointerEvent): void {
    const { pointerType } = down;
    if (down.button !== 0 || (this.hasPen && pointerType === 'touch')) return;
    if (pointerType === 'pen' && this.stroke?.pointerType === 'touch') {
      this.strokes.pop();
      this.stroke.scope.end();
    }
    if (this.stroke) return;
    this.hasPen ||= pointerType === 'pen';
    const stroke: Spot[] = [];
    const move = (event: PointerEvent): void => {
      for (const passed of trailOf(event)) extend(stroke, this.spotOf(passed));
      this.show(this.strokes);
    };
    this.stroke = {
      pointerType,
      scope: followPointer(this.scope, down, { move, end: () => (this.stroke = undefined) }),
    };
    this.strokes = [...this.strokes, stroke];
    move(down);
  }
}
