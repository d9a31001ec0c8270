// Puts one viewer together: its store, the parts that the first page needs, and the way to those that load later.
import type { Match } from '../api/types.js';
import { loadDocument, openLoaded } from '../document/open.js';
import { preload } from '../document/settings.js';
import type { PagePoint } from './api.js';
import type { Context } from './context.js';
import { createToolbar } from './controls/toolbar.js';
import { showWarnings } from './controls/warnings.js';
import { h, watchSize } from './dom.js';
import { fetchAhead } from './fetch-ahead.js';
import { Frame } from './frame.js';
import { manageFocus } from './input/focus.js';
import { lazily } from './lazily.js';
import { showStatus } from './panels/status.js';
import type { Scope } from './scope.js';
import { createStore } from './state/index.js';
import type { Files } from './state/loader.js';
import { isDenied, isFlowing, offeredControls } from './state/navigation.js';
import type { ViewerStore } from './state/model.js';
import stageStyles from './styles/stage.css?text';
import { NARROW_WIDTH } from './view/layout.js';
import { pagePointAt, type ClientPoint } from './view/projection.js';
import { Viewport } from './view/viewport.js';

export interface Viewer {
  store: ViewerStore;
  frame: Frame;
  /** Call it whenever the element is put somewhere, which resets its scroll position. */
  connect(): void;
  pointAt(client: ClientPoint): PagePoint | null;
  /** A search by the host. */
  find(query: string): Promise<Match[]>;
}

const files: Files = {
  load(source, options) {
    // The engine downloads beside the file. If it fails, opening tries again and reports it.
    preload().catch(() => undefined);
    return loadDocument(source, options);
  },
  open: openLoaded,
};

export function createViewer(host: HTMLElement): Viewer {
  const store = createStore(
    (name, detail, cancelable) => host.dispatchEvent(new CustomEvent(name, { detail, cancelable })),
    files,
  );
  const frame = new Frame(host);
  const stage = h('div.stage');
  const [header, strips, body] = [h('div.header'), h('div'), h('div.body', {}, stage)];
  const context: Context = { store, frame, language: frame.language, header, strips, body, stage };
  const toolbar = createToolbar(context);
  header.append(toolbar.element, strips);
  frame.element.append(header, body);
  manageFocus(frame.element, stage);
  let viewport: Viewport | undefined;
  let startReading: (() => Promise<void>) | undefined;

  /** A script that the reader is waiting for, and so must hear about if it fails. */
  const need = <Module>(loading: Promise<Module>): Promise<Module> =>
    lazily(loading).catch((error) => {
      store.ask('warn', error);
      throw error;
    });

  /** Tells the reader if it is. */
  function isRefused(what: 'download' | 'print'): boolean {
    const refused = isDenied(store.state, what);
    if (refused) store.set({ notice: { word: 'denied' } });
    return refused;
  }

  function dress(): void {
    frame.element.classList.toggle('flow', isFlowing(store.state));
    frame.dress(store.state.settings);
    frame.addStyles(stageStyles);
    // A reset such as `all: unset` beats the `:host` rule, and the frame would cover the page.
    if (getComputedStyle(host).position === 'static') host.style.position = 'relative';
    // The element's own width, which a media query cannot see.
    const width = frame.element.offsetWidth;
    if (width > 0) {
      frame.element.classList.toggle('narrow', width < NARROW_WIDTH);
      store.set({ isNarrow: width < NARROW_WIDTH, isTouch: matchMedia('(pointer: coarse)').matches });
    }
    toolbar.arrange();
  }

  function watchNearness(scope: Scope): void {
    const margins = { rootMargin: '50%', scrollMargin: '50%' };
    const observer = new IntersectionObserver(
      (entries) => store.set({ isNear: entries.pop()!.isIntersecting }),
      margins,
    );
    observer.observe(frame.element);
    scope.onEnd(() => observer.disconnect());
  }

  store.during('isConnected', (_, scope) => {
    store.watch(['settings', 'doc', 'fillsScreen'], dress, scope);
    frame.watchSurroundings(scope, dress);
    watchSize(scope, frame.element, dress);
    watchNearness(scope);
  });

  const empty = h('div.state', {}, h('slot', { name: 'empty' }));
  store.watch(['settings'], ({ settings: { src, data } }) => {
    if (src || data) empty.remove();
    else if (!empty.parentNode) stage.append(empty);
  });

  store.during('attempt', (_, scope) => {
    showWarnings(context, scope);
    showStatus(context, scope);
  });

  store.during('doc', (doc, scope) => {
    fetchAhead(doc, scope).catch(() => undefined);
    dress();
    const pages = (viewport = new Viewport(context, doc, scope));
    let isReading = false;
    const start = (startReading = async () => {
      const reading = isReading ? undefined : await need(import('./reading.js'));
      if (isReading || scope.ended) return;
      isReading = true;
      reading!.startReading(context, pages);
    });
    scope.onEnd(() => (viewport = startReading = undefined));
    // A control that is pressed before then, or after the script failed to load, asks for it too.
    const keys = ['isLoaded', 'menu', 'search', 'sidebar', 'facts', 'fullscreen'] as const;
    store.watch([...keys], (state) => keys.some((key) => state[key]) && start().catch(() => undefined), scope);
    pages.start();
  });

  store.during('notice', () =>
    import('./controls/toast.js').then(
      ({ showNotices }) => showNotices(context),
      () => undefined,
    ),
  );

  store.answer({
    async download(options) {
      const attempt = !isRefused('download') && store.ask('start');
      if (!attempt) return null;
      const { saveDocument } = await need(import('./controls/save.js'));
      // A second request would spend a link that works only once.
      await attempt.arrived;
      return attempt.scope.ended ? null : saveDocument(context, attempt, options);
    },
    async saveAttachment(attachment) {
      if (!isRefused('download')) await (await need(import('./controls/save.js'))).saveAttachment(context, attachment);
    },
    async editor() {
      await store.ask('start')?.opened;
      const asked = viewport;
      await startReading?.();
      return asked && asked === viewport ? store.ask('startEditing') : undefined;
    },
    async print(range) {
      if (isRefused('print')) return;
      await store.ask('start')?.opened;
      const scope = viewport?.scope;
      const printing = scope && (await need(import('./print/index.js')));
      if (!scope?.ended) await printing?.printDocument(context, scope!, range);
    },
  });

  return {
    store,
    frame,
    connect() {
      if (store.state.isConnected) dress();
      store.set({ isConnected: true });
      viewport?.measure(true);
    },
    pointAt: (client) => (viewport ? pagePointAt(viewport, client) : null),
    async find(query) {
      await store.ask('start')?.opened;
      const asked = viewport;
      await startReading?.();
      if (!asked || asked !== viewport) return [];
      // The bar shows if the toolbar offers it, and takes no focus.
      store.set({ search: Boolean(query.trim()) && offeredControls(store.state).includes('search'), focus: undefined });
      return store.ask('find', query);
    },
  };
}
