// The bar above the list, the strips below it, and the foot with the total and the exports.
import { h, icon, setAttributes } from '../../element/dom.js';
import { ICONS } from '../../element/icons.js';
import type { ExportFormat } from './api.js';
import { formatSum, needsALook } from './marks.js';
import type { Context } from './model.js';
import type { ListWord } from './words.js';

const SLIDERS = 'M4 7h9m4 0h3M4 17h3m4 0h9M15 4.5v5M9 14.5v5';
const EXPORTS: [ExportFormat, ListWord][] = [
  ['pdf', 'savePdf'],
  ['xlsx', 'saveLedger'],
  ['zip', 'saveZip'],
];

/** The reader has been told of a failure, and there is no caller to tell. */
const quietly = (work: Promise<unknown>): void => void work.catch(() => undefined);

export function createTopBar({ store, language }: Context, choose: () => void): HTMLElement {
  const add = language.textButton('add', choose);
  add.prepend(icon(ICONS.zoomIn));
  const clear = language.textButton('clear', () => quietly(store.ask('replace', [])));
  const options = language.iconButton('options', SLIDERS, () => store.set({ showsOptions: !store.state.showsOptions }));
  clear.classList.add('quiet');
  store.watch(['showsOptions'], ({ showsOptions }) => setAttributes(options, { 'aria-expanded': showsOptions }));
  return h('div.toolbar', { part: 'toolbar' }, add, clear, h('span.spacer'), options);
}

/** The progress of the work in hand, and any notice. */
export function createStatus({ store, language }: Context): HTMLElement {
  const [words, count, filled] = [h('span', { role: 'status' }), h('span.count'), h('i')];
  const meter = h('div.meter', { role: 'progressbar', 'aria-valuemin': 0 }, filled);
  const cancel = language.textButton('cancel', () => store.state.work?.cancel());
  const working = h('div.strip.working', {}, words, count, meter, cancel);
  const message = h('p.lines', { role: 'alert' });
  const close = language.iconButton('close', ICONS.close, () => store.set({ notice: undefined }));
  const warning = h('div.strip.warning', {}, icon(ICONS.alert), message, close);
  cancel.classList.add('quiet');

  store.watch(['work'], ({ work }) => {
    working.hidden = !work;
    if (!work) return;
    const { done = 0, total = 0 } = work.progress ?? {};
    // Written once, or a screen reader would say it again for every file.
    if (words.textContent !== language.say(work.word)) language.text(words, work.word);
    count.textContent = total ? `${done} / ${total}` : '';
    setAttributes(language.label(meter, work.word), {
      'aria-valuenow': total ? done : undefined,
      'aria-valuemax': total,
    });
    filled.style.width = `${total && (100 * done) / total}%`;
  });
  store.watch(['notice'], ({ notice }) => {
    warning.hidden = !notice;
    if (notice) language.text(message, notice.word, notice.values);
  });
  return h('div.status', {}, working, warning);
}

export function createFoot({ store, language }: Context): HTMLElement {
  const [tally, sum] = [h('p.tally'), h('strong')];
  const print = language.textButton('print', () => quietly(store.ask('print')), 'primary');
  print.prepend(icon(ICONS.print));
  const saves = EXPORTS.map(([format, word]) =>
    language.textButton(word, () => quietly(store.ask('download', format))),
  );

  store.watch(['counted'], ({ counted }) => {
    const entries = counted?.batch.entries ?? [];
    const invoices = entries.filter(({ invoice, duplicateOf }) => invoice && duplicateOf === null).length;
    const duplicates = entries.filter(({ duplicateOf }) => duplicateOf !== null).length;
    const counts: [ListWord, number][] = [
      ['invoices', invoices],
      ['duplicates', duplicates],
      ['problems', entries.filter(needsALook).length],
    ];
    tally.textContent = '';
    for (const [word, count] of counts) {
      if (count > 0 || word === 'invoices') tally.append(language.text(h(`span.${word}`), word, { count }));
    }
    sum.textContent = formatSum(counted?.batch.total ?? '0.00').replace(/\d/, '¥$&');
    for (const button of [print, ...saves]) setAttributes(button, { 'aria-disabled': invoices === 0 });
  });
  const total = h('p.sum', { part: 'total' }, language.text(h('span'), 'sum'), sum);
  return h('div.foot', {}, h('div.summary', { role: 'status' }, tally, total), h('div.actions', {}, ...saves, print));
}
