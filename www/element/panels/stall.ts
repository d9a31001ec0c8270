// Says that the file, or one of the viewer's own, has stopped arriving. It must work with nothing more fetched.
import { ASSETS, isStalled, retryStalledAssets, stallListeners } from '../../assets/stalls.js';
import type { Context } from '../context.js';
import { h } from '../dom.js';
import { causeInRequest } from '../language/causes.js';
import type { Scope } from '../scope.js';
import css from './stall.css?text';

export function showStalls({ store, frame, language, stage }: Context, scope: Scope): void {
  let notice: HTMLElement | undefined;

  function retry(): void {
    retryStalledAssets();
    store.ask('retry');
  }

  function draw(): void {
    const { error } = store.state;
    // A failed request has its own screen, with its own Try again.
    const isDue = !scope.ended && !(error && causeInRequest(error)) && (isStalled(store) || isStalled(ASSETS));
    if (isDue === Boolean(notice)) return;
    if (!isDue) return (notice = void notice!.remove());
    frame.addStyles(css);
    const words = language.text(h('p', { role: 'alert' }), 'stalled');
    notice = stage.appendChild(h('div.stall', {}, words, language.textButton('retry', retry)));
  }

  stallListeners.add(draw);
  scope.onEnd(() => stallListeners.delete(draw) && draw());
  store.watch(['error'], draw, scope);
}
