import type { Warning } from '../../api/types.js';
import type { Context } from '../context.js';
import { attach, h, icon } from '../dom.js';
import { ICONS } from '../icons.js';
import type { Word } from '../language/words.js';
import type { Scope } from '../scope.js';
import { isPassing } from '../state/loader.js';
import type { State } from '../state/model.js';
import { arrivedCut } from '../state/refetch.js';

const LOSSES: Partial<Record<Warning['code'], Word>> = {
  truncated: 'warningTruncated',
  image: 'warningImage',
  font: 'warningFont',
  'missing-glyph': 'warningFont',
  asset: 'warningAsset',
  network: 'warningNetwork',
};

const CAUSES: Word[] = ['warningTruncated', 'warningAsset', 'warningNetwork'];

/** The strip that says what is missing. It comes back for each new kind of loss. */
export function showWarnings({ store, language, strips }: Context, scope: Scope): void {
  const lines = h('div.lines', { role: 'alert' });
  const retry = language.textButton('retry', () =>
    store.ask('retry', arrivedCut(store.state) ? { file: undefined } : {}),
  );
  const close = language.iconButton('close', ICONS.close, () => (strip.hidden = true));
  const strip = h('div.strip.warning', { part: 'warning', hidden: '' }, icon(ICONS.alert), lines, retry, close);
  const said = new Set<Word>();

  function draw({ warnings, failures }: State): void {
    retry.hidden =
      !arrivedCut(store.state) &&
      !warnings.some(({ code }) => code === 'asset' || code === 'network') &&
      !Object.values(failures).some((error) => isPassing(error!));
    for (const { code, message } of warnings) {
      const word = LOSSES[code] ?? 'warningContent';
      if (said.has(word)) continue;
      said.add(word);
      strip.hidden = false;
      // A file that is cut short, or a script that did not load, explains the other losses.
      if (CAUSES.includes(word)) lines.querySelectorAll('.effect').forEach((line) => line.remove());
      else if (CAUSES.some((cause) => said.has(cause))) continue;
      lines.append(language.text(h(CAUSES.includes(word) ? 'p' : 'p.effect', { title: message }), word));
    }
  }

  attach(scope, strips, strip);
  store.watch(['warnings'], draw, scope);
}
