import type { Context } from '../context.js';
import { h, icon } from '../dom.js';
import { ICONS } from '../icons.js';
import type { Scope } from '../scope.js';
import type { State } from '../state/model.js';

const TYPING_PAUSE_MS = 200;
const UP = 'm6 14.5 6-6 6 6';
const DOWN = 'm6 9.5 6 6 6-6';

export function addSearchBar({ store, language, strips }: Context, scope: Scope): void {
  const field = h('input', { type: 'search', autocomplete: 'off', spellcheck: false, enterkeyhint: 'search' });
  const count = h('span.count', { role: 'status' });
  const remark = h('p', { role: 'status' });
  const bar = h(
    'div.strip.search',
    { part: 'search' },
    h('div.field', {}, icon(ICONS.search), field),
    count,
    language.iconButton('previousMatch', UP, () => store.ask('stepMatch', -1)),
    language.iconButton('nextMatch', DOWN, () => store.ask('stepMatch', 1)),
    language.iconButton('close', ICONS.close, () => store.ask('press', 'search')),
    remark,
  );
  let typing: ReturnType<typeof setTimeout> | undefined;
  let lastQuery: string | undefined;

  const isFound = (): boolean => field.value === store.state.found?.query;
  function findTyped(): void {
    clearTimeout(typing);
    if (!isFound()) store.ask('find', field.value).catch((error) => store.ask('warn', error));
  }

  function drawCount({ found }: State): void {
    // The host may have searched.
    if (found && found.query !== lastQuery && !isFound()) field.value = found.query;
    lastQuery = found?.query;
    count.setAttribute('aria-busy', String(Boolean(found?.isReading)));
    const word = found?.textless && (found.textless === 'all' ? 'noText' : 'someText');
    language.bind(remark, () => (remark.textContent = word ? language.say(word) : ''));
    if (!found || word === 'noText') return void language.bind(count, () => (count.textContent = ''));
    const { matches, current, isReading } = found;
    if (matches.length === 0) language.text(count, isReading ? 'searching' : 'noMatches');
    else language.text(count, 'matches', { match: current + 1, matches: matches.length + (isReading ? '+' : '') });
  }

  function takeFocus({ focus }: State): void {
    if (focus?.on !== 'searchField') return;
    field.focus({ preventScroll: true });
    field.select();
    findTyped();
  }

  function show(_: boolean, open: Scope): void {
    strips.prepend(bar);
    language.reword();
    store.watch(['focus'], takeFocus, open);
    open.onEnd(() => {
      clearTimeout(typing);
      if (bar.matches(':focus-within')) store.set({ focus: { on: 'pages' } });
      bar.remove();
    });
  }

  language.bind(field, () => field.setAttribute('aria-label', (field.placeholder = language.say('search'))));
  for (const type of ['input', 'compositionend']) {
    field.addEventListener(type, (event) => {
      clearTimeout(typing);
      // Half-typed pinyin is not what the reader is looking for.
      if (!(event as InputEvent).isComposing) typing = setTimeout(findTyped, TYPING_PAUSE_MS);
    });
  }
  field.onkeydown = (event) => {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    if (isFound()) store.ask('stepMatch', event.shiftKey ? -1 : 1);
    else findTyped();
  };
  store.watch(['found'], drawCount, scope);
  store.during('search', show, scope);
}
