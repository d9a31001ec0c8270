import type { Context } from '../context.js';
import { attach, h, icon } from '../dom.js';
import { ICONS } from '../icons.js';
import type { Scope } from '../scope.js';

/** Of all that a signature can say, only that the file was altered is put above the page. */
export function warnIfAltered({ store, language, strips }: Context, scope: Scope): void {
  let isSaid = false;
  const warn = (): void => {
    if (isSaid || !store.state.signatures?.some(({ status }) => status === 'altered')) return;
    isSaid = true;
    const lines = h('div.lines', { role: 'alert' }, language.text(h('p'), 'warningAltered'));
    const close = language.iconButton('close', ICONS.close, () => strip.remove());
    const strip = attach(scope, strips, h('div.strip.warning', { part: 'warning' }, icon(ICONS.alert), lines, close));
  };
  store.watch(['signatures'], warn, scope);
}
