import type { Match, Rect } from '../../api/types.js';
import { h, icon } from '../dom.js';
import { ICONS } from '../icons.js';
import { turnRect } from '../view/layout.js';
import type { PageView } from '../view/page.js';
import type { Tools } from './index.js';
import { placeOver } from './links.js';

const TYPING_PAUSE_MS = 200;
const REFRESH_MS = 60;
/** On one page. Beyond them only the current match is marked. */
const MAX_MARKS = 500;
const UP = 'm6 14.5 6-6 6 6';
const DOWN = 'm6 9.5 6 6 6-6';

export class Search {
  private readonly field = h('input', {
    type: 'search',
    autocomplete: 'off',
    spellcheck: false,
    enterkeyhint: 'search',
  });
  private readonly count = h('span.count', { role: 'status' });
  private readonly bar: HTMLElement;
  private query = '';
  private matches: Match[] = [];
  private current = -1;
  /** Present while the document is being read. */
  private reading?: AbortController;
  private typing?: ReturnType<typeof setTimeout>;
  private refreshing?: ReturnType<typeof setTimeout>;

  constructor(private readonly tools: Tools) {
    const { field } = this;
    const { language } = tools.session.shell;
    language.bind(field, () => field.setAttribute('aria-label', (field.placeholder = language.say('search'))));
    const findTyped = (): void => void this.run(field.value).catch(tools.session.warnOf);
    const onInput = (event: Event): void => {
      clearTimeout(this.typing);
      // Half-typed pinyin is not what the reader is looking for.
      if (!(event as InputEvent).isComposing) this.typing = setTimeout(findTyped, TYPING_PAUSE_MS);
    };
    for (const type of ['input', 'compositionend']) field.addEventListener(type, onInput);
    field.onkeydown = (event) => {
      if (event.key !== 'Enter' || event.isComposing) return;
      event.preventDefault();
      if (field.value === this.query) this.step(event.shiftKey ? -1 : 1);
      else findTyped();
    };
    this.bar = h(
      'div.strip.search',
      { part: 'search' },
      h('div.field', {}, icon(ICONS.search), field),
      this.count,
      language.iconButton('previousMatch', UP, () => this.step(-1)),
      language.iconButton('nextMatch', DOWN, () => this.step(1)),
      language.iconButton('close', ICONS.close, () => this.close()),
    );
    tools.viewport.scope.onEnd(() => this.close());
  }

  get isOpen(): boolean {
    return Boolean(this.bar.parentNode);
  }

  toggle(): void {
    if (!this.close()) this.open();
  }

  open(): void {
    this.showBar();
    this.field.focus({ preventScroll: true });
    this.field.select();
    if (this.field.value !== this.query) this.run(this.field.value).catch(this.tools.session.warnOf);
  }

  /** Says whether it was open. */
  close(): boolean {
    const { isOpen } = this;
    if (this.bar.matches(':focus-within')) this.tools.viewport.element.focus({ preventScroll: true });
    this.bar.remove();
    this.tools.press('search', false);
    void this.run('');
    return isOpen;
  }

  /** A search by the host. The bar shows if the toolbar offers it, and takes no focus. */
  find(query: string): Promise<Match[]> {
    this.field.value = query;
    if (!query.trim()) this.close();
    else if (this.tools.session.shell.toolbar.offered().includes('search')) this.showBar();
    // The same text again means its next match.
    if (query !== this.query || this.reading) return this.run(query);
    this.step(1);
    return Promise.resolve([...this.matches]);
  }

  step(direction: 1 | -1): void {
    const { length } = this.matches;
    if (length > 0) this.select((Math.max(this.current, direction > 0 ? -1 : 0) + direction + length) % length);
  }

  highlight(page: PageView): void {
    page.overlay.querySelector('.marks')?.remove();
    const marks: HTMLElement[] = [];
    this.matches.forEach((match, index) => {
      const isCurrent = index === this.current;
      if (match.page !== page.number || (marks.length > MAX_MARKS && !isCurrent)) return;
      const look = { part: 'match', class: isCurrent ? 'current' : undefined };
      marks.push(...match.rects.map((rect) => placeOver(h('mark', look), rect)));
    });
    if (marks.length > 0) page.overlay.append(h('div.marks', { 'aria-hidden': true }, ...marks));
  }

  private showBar(): void {
    const { shell } = this.tools.session;
    if (!this.isOpen) shell.toolbar.element.after(this.bar);
    shell.language.reword();
    this.tools.press('search', true);
    this.tools.viewport.measure();
  }

  private async run(query: string): Promise<Match[]> {
    const { doc, viewport } = this.tools;
    clearTimeout(this.typing);
    this.reading?.abort();
    const reading = (this.reading = query.trim() ? new AbortController() : undefined);
    const matches: Match[] = (this.matches = []);
    [this.query, this.current] = [query, -1];
    this.refresh();
    if (!reading) return [];

    const fromPage = viewport.index + 1;
    const onMatch = (match: Match): void => {
      if (reading.signal.aborted) return;
      matches.push(match);
      if (this.current < 0 && match.page >= fromPage) this.select(matches.length - 1);
      this.refreshing ??= setTimeout(() => this.refresh(), REFRESH_MS);
    };
    try {
      await doc.find(query, { signal: reading.signal, onMatch });
    } catch (error) {
      if (!reading.signal.aborted) throw error;
    } finally {
      if (this.reading === reading) {
        this.reading = undefined;
        if (this.current < 0) this.step(1);
        this.refresh();
      }
    }
    return [...matches];
  }

  private select(index: number): void {
    const { viewport } = this.tools;
    const { page, rects } = this.matches[(this.current = index)];
    const { width, height } = viewport.sizes[page - 1];
    const area = (rects[0] ?? [0, 0, 0, 0]).map((points, side) => points / (side % 2 ? height : width)) as Rect;
    const seen = viewport.pages.get(page - 1)?.view;
    if (!seen || area[0] < seen[0] || area[1] < seen[1] || area[2] > seen[2] || area[3] > seen[3]) {
      const [left, top, right, bottom] = turnRect(area, viewport.view.turns);
      const { clientWidth, clientHeight } = viewport.element;
      viewport.show(
        { index: page - 1, x: (left + right) / 2, y: (top + bottom) / 2 },
        { x: clientWidth / 2, y: clientHeight / 3 },
      );
    } else viewport.makeCurrent(page - 1);
    this.refresh();
  }

  private refresh(): void {
    const { language } = this.tools.session.shell;
    const { length } = this.matches;
    clearTimeout(this.refreshing);
    this.refreshing = undefined;
    this.count.setAttribute('aria-busy', String(Boolean(this.reading)));
    if (!this.query.trim()) language.bind(this.count, () => (this.count.textContent = ''));
    else if (length === 0) language.text(this.count, this.reading ? 'searching' : 'noMatches');
    else language.text(this.count, 'matches', { match: this.current + 1, matches: length + (this.reading ? '+' : '') });
    this.tools.viewport.pages.forEach((page) => this.highlight(page));
  }
}
