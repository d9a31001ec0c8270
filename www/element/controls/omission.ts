import type { Context } from '../context.js';
import { attach, h, icon } from '../dom.js';
import { ICONS } from '../icons.js';
import { Scope } from '../scope.js';

const strips = new WeakMap<Context, Scope>();

/** Ascending page numbers as `2, 5–9`. */
function listPages(pages: number[]): string {
  const part = (page: number, at: number): string => {
    if (pages[at - 1] !== page - 1) return `${at ? ', ' : ''}${page}`;
    return pages[at + 1] === page + 1 ? '' : `–${page}`;
  };
  return pages.map(part).join('');
}

/** Names the pages that a copy or a print left out, in a strip that stays until it is closed or the next one is made. */
export function tellOmitted(context: Context, word: 'copyOmits' | 'printOmits', pages: number[], parent: Scope): void {
  const { language } = context;
  strips.get(context)?.end();
  if (pages.length === 0) return;
  const scope = new Scope(parent);
  strips.set(context, scope);
  const lines = h('div.lines', { role: 'alert' }, language.text(h('p'), word, { pages: listPages(pages) }));
  const close = language.iconButton('close', ICONS.close, () => scope.end());
  attach(scope, context.strips, h('div.strip.warning', { part: 'warning' }, icon(ICONS.alert), lines, close));
}
