// What stands in for the pages. Loading and failure must show even when nothing more can be fetched.
import type { ViewerError } from '../../api/errors.js';
import type { Context } from '../context.js';
import { attach, h, icon, setAttributes } from '../dom.js';
import { ICONS } from '../icons.js';
import { causeInRequest } from '../language/causes.js';
import type { Word } from '../language/words.js';
import { lazily } from '../lazily.js';
import { Scope } from '../scope.js';
import { isPassing } from '../state/loader.js';
import type { State } from '../state/model.js';
import { mayFetchBetter } from '../state/refetch.js';
import { showStalls } from './stall.js';

function showLoading({ store, language, stage }: Context, scope: Scope): void {
  const bar = h('div');
  const meter = language.label(h('div.meter', { role: 'progressbar' }, bar), 'loading');
  const slot = h('slot', { name: 'loading' }, meter, language.text(h('p'), 'loading'));
  const draw = ({ progress }: State): void => {
    const { loaded = 0, total = 0 } = progress ?? {};
    // With the file here and the engine still on its way, how long remains is unknown again.
    const percent = loaded < total ? Math.round((100 * loaded) / total) : undefined;
    setAttributes(meter, { 'aria-valuenow': percent });
    bar.style.width = percent === undefined ? '' : `${percent}%`;
  };
  attach(scope, stage, h('div.state.loading', { part: 'loading' }, slot));
  store.watch(['progress'], draw, scope);
}

function showError(context: Context, error: ViewerError, scope: Scope): void {
  const { store, language, stage } = context;
  const mayPass = isPassing(error) || mayFetchBetter(store.state, error);
  const actions = h('div.actions', {}, mayPass && language.textButton('retry', () => store.ask('retry'), 'primary'));
  const cause = h('p');
  const said = error.serverMessage && language.text(h('p'), 'serverSays', { message: error.serverMessage });
  const message = h('div', { role: 'alert' }, language.text(h('p.title'), 'errorTitle'), cause, said);
  const details = h('details', {}, language.text(h('summary'), 'details'), h('p', { lang: 'en' }, error.message));
  const slot = h('slot', { name: 'error' }, icon(ICONS.broken), message, actions, details);
  const report = (word: Word): void => {
    language.text(cause, word, { status: error.status });
    attach(scope, stage, h('div.state', { part: 'error' }, slot));
    if (!scope.ended) store.emit('error', error);
  };

  const known = causeInRequest(error);
  const worded = lazily(import('./recovery.js'))
    .then(({ offerWaysOut }) => offerWaysOut(context, error, actions, scope))
    .catch((): Word => 'errorAsset');
  // After a failed request nothing more may load. Other causes wait for their words.
  if (known) report(known);
  else void worded.then(report);
}

export function showStatus(context: Context, attempt: Scope): void {
  const { store } = context;
  let shown: Scope | undefined;
  showStalls(context, attempt);
  const draw = ({ isDrawn, lock, error }: State): void => {
    shown?.end();
    const scope = (shown = new Scope(attempt));
    if (error) showError(context, error, scope);
    else if (lock) {
      lazily(import('./password.js')).then(
        ({ showPasswordForm }) => scope.ended || showPasswordForm(context, lock.wrong, scope),
        (cause) => scope.ended || store.ask('fail', cause),
      );
    } else if (!isDrawn) showLoading(context, scope);
  };
  store.watch(['isDrawn', 'lock', 'error'], draw, attempt);
}
