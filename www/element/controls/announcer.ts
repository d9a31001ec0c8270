import type { Context } from '../context.js';
import { attach, h } from '../dom.js';
import type { Scope } from '../scope.js';

const DELAY_MS = 400;

/** Tells a screen reader the page at which the view has come to rest. */
export function announcePages({ store, frame, language }: Context, scope: Scope): void {
  const status = attach(scope, frame.element, h('div.unseen', { role: 'status' }));
  let announced = store.state.page;
  store.during(
    'page',
    (page, shown) => {
      if (page === announced) return;
      const timer = setTimeout(() => {
        announced = page;
        status.textContent = language.say('pageOf', { page, pages: store.state.sizes.length });
      }, DELAY_MS);
      shown.onEnd(() => clearTimeout(timer));
    },
    scope,
  );
}
