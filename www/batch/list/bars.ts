// The bar above the list, and the foot with the total and the exports.
import { h, icon, setAttributes } from '../../element/dom.js';
import { ICONS } from '../../element/icons.js';
import type { Entry } from '../types.js';
import type { ExportFormat } from './api.js';
import { workOf } from './exports.js';
import type { Context, State } from './model.js';
import { formatSum } from './rows.js';
import type { ListWord } from './words.js';

const SLIDERS = 'M4 7h9m4 0h3M4 17h3m4 0h9M15 4.5v5M9 14.5v5';
const EXPORTS: [ExportFormat, ListWord][] = [
  ['pdf', 'savePdf'],
  ['xlsx', 'saveLedger'],
  ['zip', 'saveZip'],
];

const needsALook = ({ marks }: Entry): boolean =>
  marks.some(({ level, code }) => level !== 'note' && code !== 'duplicate');

export function createTopBar({ store, language }: Context, choose: () => void): HTMLElement {
  const add = language.textButton('add', choose);
  add.prepend(icon(ICONS.zoomIn));
  const clear = language.textButton('clear', () => store.ask('clear'));
  const options = language.iconButton('options', SLIDERS, () => store.set({ showsOptions: !store.state.showsOptions }));
  clear.classList.add('quiet');
  store.watch(['showsOptions'], ({ showsOptions }) => setAttributes(options, { 'aria-expanded': showsOptions }));
  return h('div.toolbar', { part: 'toolbar' }, add, clear, h('span.spacer'), options);
}

function createSummary({ store, language }: Context): HTMLElement {
  const [tally, sum, label, doubt] = [h('p.tally'), h('strong'), h('span'), h('p.doubt', { part: 'incomplete' })];
  const total = h('p.sum', { part: 'total' }, label, sum);
  store.watch(['batch'], ({ batch }) => {
    const entries = batch?.entries ?? [];
    const counts: [ListWord, number][] = [
      ['invoices', batch?.count ?? 0],
      ['duplicates', entries.filter(({ duplicateOf }) => duplicateOf !== null).length],
      ['problems', entries.filter(needsALook).length],
    ];
    tally.textContent = '';
    for (const [word, count] of counts) {
      if (count > 0 || word === 'invoices') tally.append(language.text(h(`span.${word}`), word, { count }));
    }
    const isShort = batch?.complete === false;
    total.classList.toggle('short', isShort);
    language.bind(
      label,
      () => (label.textContent = language.say('sum') + (isShort ? language.say('notComplete') : '')),
    );
    sum.textContent = batch ? formatSum(batch.total).replace(/\d/, '¥$&') : '—';
    [doubt.hidden, doubt.textContent] = [!isShort, batch?.notice ?? ''];
  });
  return h('div.summary', { role: 'status' }, tally, total, doubt);
}

export function createFoot(context: Context): HTMLElement {
  const { store, language } = context;
  /** A second press while the same file is being made would make it twice. */
  function action(word: ListWord | 'print', format: ExportFormat, run: () => Promise<unknown>): HTMLElement {
    const isBusy = ({ works }: State): boolean => works.some((work) => work.word === workOf(format));
    // The reader has been told of a failure, and there is no caller to tell.
    const press = (): unknown => isBusy(store.state) || run().catch(() => undefined);
    const button = language.textButton(word, press, word === 'print' || word === 'savePictures' ? 'primary' : 'plain');
    const draw = (state: State): void =>
      setAttributes(button, { 'aria-disabled': !state.batch?.count || isBusy(state) });
    store.watch(['batch', 'works'], draw);
    return button;
  }

  const saves = EXPORTS.map(([format, word]) => action(word, format, () => store.ask('download', format)));
  const print = action('print', 'pdf', () => store.ask('print'));
  const pictures = action('savePictures', 'pdf', () => store.ask('showPictures'));
  print.prepend(icon(ICONS.print));
  store.watch(['cannotSave'], ({ cannotSave }) => ([print.hidden, pictures.hidden] = [cannotSave, !cannotSave]));
  return h('div.foot', {}, createSummary(context), h('div.actions', {}, ...saves, print, pictures));
}
