import { h, setAttributes } from '../../dom.js';
import type { Scope } from '../../scope.js';
import type { Session } from '../session.js';

const COLORS = { black: '#000000', blue: '#1440b4', red: '#d0211c' };

/** The buttons that choose the colour of ink and text. */
export function swatchesOf({ context, work }: Session, scope: Scope): HTMLElement {
  const swatches = Object.entries(COLORS).map(([name, color]) => {
    const swatch = context.language.label(h('button.swatch', { type: 'button' }, h('i')), name as keyof typeof COLORS);
    swatch.style.setProperty('--ink', color);
    swatch.onclick = () => work.set({ color });
    work.watch(['color'], (state) => setAttributes(swatch, { 'aria-pressed': state.color === color }), scope);
    return swatch;
  });
  return h('div.group', {}, ...swatches);
}
