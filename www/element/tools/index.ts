// Everything that waits until the first page is on screen.
import type { Doc, Match } from '../../api/types.js';
import type { PageRange } from '../api.js';
import { setAttributes } from '../dom.js';
import { lazily, type Session } from '../session.js';
import type { Action } from '../toolbar.js';
import type { PageView } from '../view/page.js';
import type { Viewport } from '../view/viewport.js';
import { Fullscreen } from './fullscreen.js';
import { handleKeys } from './keys.js';
import { addLinks } from './links.js';
import { Menu } from './menu.js';
import { handleMouse } from './mouse.js';
import { Search } from './search.js';
import { handleSelection } from './selection.js';
import { addText } from './text.js';
import css from './tools.css?text';
import { handleTouch } from './touch.js';

const ANNOUNCE_DELAY_MS = 400;

export interface Panel {
  element: HTMLElement;
  /** Called when the panel has opened, and when the current page may have changed. */
  follow?(): void;
}

type PanelName = 'sidebar' | 'facts';

export class Tools {
  readonly fullscreen: Fullscreen;
  readonly search: Search;
  private readonly menu: Menu;
  private readonly panels: Partial<Record<PanelName, Panel>> = {};
  private readonly readPages = new WeakSet<PageView>();
  private announcedIndex: number;
  private announcement?: ReturnType<typeof setTimeout>;

  constructor(
    readonly session: Session,
    readonly viewport: Viewport,
    readonly doc: Doc,
  ) {
    session.shell.addStyles(css);
    this.fullscreen = new Fullscreen(session.shell, viewport.scope);
    this.search = new Search(this);
    this.menu = new Menu(this);
    this.announcedIndex = viewport.index;
    handleTouch(this);
    handleMouse(viewport);
    handleKeys(this);
    handleSelection(this);
    viewport.scope.onEnd(() => (['sidebar', 'facts'] as const).forEach((name) => this.closePanel(name)));
    this.onViewDrawn();
    this.onChange();
    void this.learnContents();
  }

  act(action: Action): void {
    const { viewport } = this;
    const { view } = viewport;
    if (action === 'more' || action === 'zoomLevel') this.menu.toggle(action);
    else if (action === 'sidebar' || action === 'facts') this.togglePanel(action).catch(this.session.warnOf);
    else if (action === 'search') this.search.toggle();
    else if (action === 'rotate') viewport.change({ turns: (view.turns + 1) % 4 });
    else if (action === 'mode') viewport.change({ paged: !view.paged });
    else if (action === 'fullscreen') this.fullscreen.toggle();
    // Printing shows its own failures.
    else if (action === 'print') this.print().catch(() => undefined);
    else this.session.act(action);
  }

  find(query: string): Promise<Match[]> {
    return this.search.find(query);
  }

  async print(range?: PageRange): Promise<void> {
    const { printDocument } = await lazily(import('../print.js')).catch((error) => {
      this.session.warnOf(error);
      throw error;
    });
    await printDocument(this.session, this.doc, this.viewport.sizes, range);
  }

  onPageAdded(page: PageView): void {
    this.search.highlight(page);
  }

  /** Text and links wait for the pictures, so that they never hold one up. */
  onViewDrawn(): void {
    this.viewport.pages.forEach((page) => {
      if (this.readPages.has(page) || this.viewport.painter.failures.has(page.number)) return;
      this.readPages.add(page);
      // A page that cannot be read says so when it is drawn.
      const onFailure = (error: { code?: string }): unknown => error.code === 'asset' && this.session.warnOf(error);
      addText(this.doc, page).catch(onFailure);
      addLinks(this, page).catch(onFailure);
    });
  }

  onChange(): void {
    const { index, sizes, view } = this.viewport;
    const { shell } = this.session;
    setAttributes(shell.toolbar.buttons.mode, { 'aria-pressed': view.paged });
    if (index === this.announcedIndex) return;
    this.announcedIndex = index;
    this.panels.sidebar?.follow?.();
    clearTimeout(this.announcement);
    this.announcement = setTimeout(
      () => shell.announce('pageOf', { page: index + 1, pages: sizes.length }),
      ANNOUNCE_DELAY_MS,
    );
  }

  /** Says whether it was open. */
  closePanel(name: PanelName): boolean {
    const element = this.panels[name]?.element;
    if (!element?.parentNode) return false;
    if (element.matches(':focus-within')) this.returnFocus(name);
    element.remove();
    this.press(name, false);
    return true;
  }

  /** Closes whatever opened last, as far as it can tell, and says whether there was anything. */
  dismiss(): boolean {
    return (
      this.menu.close(true) ||
      this.search.close() ||
      this.closePanel('facts') ||
      this.closePanel('sidebar') ||
      this.fullscreen.exit()
    );
  }

  press(action: Action, pressed: boolean): void {
    setAttributes(this.session.shell.toolbar.buttons[action], { 'aria-pressed': pressed });
  }

  returnFocus(action: Action): void {
    const button = this.session.shell.toolbar.buttons[action];
    (button.offsetWidth > 0 ? button : this.viewport.element).focus({ preventScroll: true });
  }

  private async togglePanel(name: PanelName): Promise<void> {
    if (this.closePanel(name)) return;
    const { shell } = this.session;
    const { createPanel } = await lazily<{ createPanel(tools: Tools): Panel }>(
      name === 'facts' ? import('../panels/facts.js') : import('../panels/sidebar.js'),
    );
    if (this.viewport.scope.ended) return;
    const panel = (this.panels[name] ??= createPanel(this));
    if (shell.isNarrow) this.closePanel(name === 'facts' ? 'sidebar' : 'facts');
    shell.body.insertBefore(panel.element, name === 'facts' ? null : shell.stage);
    shell.language.reword();
    this.press(name, true);
    panel.element.focus({ preventScroll: true });
    panel.follow?.();
  }

  /** Finds out which of the optional controls this document has a use for. None of it is essential. */
  private async learnContents(): Promise<void> {
    const { session, doc } = this;
    import('../save.js').then(({ prepare }) => prepare()).catch(() => undefined);
    const [invoice, ...lists] = await Promise.all([
      doc.invoice().catch(() => null),
      ...(doc.numPages > 1 ? [] : [doc.outline().catch(() => []), doc.attachments().catch(() => [])]),
    ]);
    session.invoice = invoice;
    session.hasContents = lists.some((list) => list.length > 0);
    session.shell.toolbar.arrange();
  }
}
