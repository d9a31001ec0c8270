// The strips at the bottom: work in progress, a removal that can be undone, and any notice.
import { h, icon, setAttributes } from '../../element/dom.js';
import { ICONS } from '../../element/icons.js';
import type { Context, Work } from './model.js';

function createWorkStrip(
  { language }: Context,
  { word, cancel }: Work,
): { strip: HTMLElement; draw(work: Work): void } {
  const [count, filled] = [h('span.count'), h('i')];
  const meter = language.label(h('div.meter', { role: 'progressbar', 'aria-valuemin': 0 }, filled), word);
  const button = language.textButton('cancel', cancel);
  button.classList.add('quiet');
  return {
    strip: h('div.strip.working', {}, language.text(h('span'), word), count, meter, button),
    draw({ progress }) {
      const { done = 0, total = 0 } = progress ?? {};
      count.textContent = total ? `${done} / ${total}` : '';
      setAttributes(meter, { 'aria-valuenow': total ? done : undefined, 'aria-valuemax': total });
      filled.style.width = `${total && (100 * done) / total}%`;
    },
  };
}

function createWorks(context: Context): HTMLElement {
  const { store, language } = context;
  // Apart from the counts, which a screen reader would say again for every file.
  const spoken = h('div.unseen', { role: 'status' });
  const element = h('div', {}, spoken);
  const shown = new Map<Work['cancel'], ReturnType<typeof createWorkStrip>>();
  store.watch(['works'], ({ works }) => {
    shown.forEach(({ strip }, cancel) => {
      if (!works.some((work) => work.cancel === cancel) && shown.delete(cancel)) strip.remove();
    });
    for (const work of works) {
      if (!shown.has(work.cancel)) {
        element.append(shown.set(work.cancel, createWorkStrip(context, work)).get(work.cancel)!.strip);
        spoken.textContent = language.say(work.word);
      }
      shown.get(work.cancel)!.draw(work);
    }
    if (works.length === 0) spoken.textContent = '';
  });
  return element;
}

function createUndo({ store, language }: Context): HTMLElement {
  const message = h('p.lines', { role: 'status' });
  const undo = language.textButton('undo', () => store.ask('undo'));
  const close = language.iconButton('close', ICONS.close, () => store.set({ removals: [] }));
  const strip = h('div.strip.removal', {}, message, undo, close);
  store.watch(['removals'], ({ removals }) => {
    const last = removals[removals.length - 1];
    strip.hidden = !last;
    if (last?.length === 1) language.text(message, 'removedOne', { name: last[0].entry.name });
    else if (last) language.text(message, 'removedMany', { count: last.length });
  });
  return strip;
}

function createNotice({ store, language }: Context): HTMLElement {
  const message = h('p.lines', { role: 'alert' });
  const retry = language.textButton('retry', () => store.state.notice?.retry?.());
  const close = language.iconButton('close', ICONS.close, () => store.set({ notice: undefined }));
  const strip = h('div.strip.warning', {}, icon(ICONS.alert), message, retry, close);
  store.watch(['notice'], ({ notice }) => {
    [strip.hidden, retry.hidden] = [!notice, !notice?.retry];
    if (notice) language.text(message, notice.word, notice.values);
  });
  return strip;
}

export function createStatus(context: Context): HTMLElement {
  return h('div.status', {}, createWorks(context), createUndo(context), createNotice(context));
}
