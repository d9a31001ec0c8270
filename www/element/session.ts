import { openLoaded } from '../document/open.js';
import type { DownloadOptions, DownloadResult } from '../download/types.js';
import { messageOf, ViewerError } from '../api/errors.js';
import { preload } from '../document/settings.js';
import { loadSource, type LoadedFile } from '../document/source.js';
import type { Doc, Invoice, Size, Source, Warning } from '../api/types.js';
import type { ViewerEvents } from './api.js';
import { clamp, h, Scope } from './dom.js';
import { readAttribute, readView } from './settings.js';
import type { Shell } from './shell.js';
import { causeOf, errorState, loadingState, WarningStrip } from './states.js';
import type { Action } from './toolbar.js';
import type { Tools } from './tools/index.js';
import { MAX_SCALE, MIN_SCALE } from './view/layout.js';
import type { PageView } from './view/page.js';
import { Viewport, type ViewportListener } from './view/viewport.js';
import type { Viewer } from './viewer.js';

const ZOOM_STEPS = [MIN_SCALE, 0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4, 6, 8, 12, MAX_SCALE];

/** A script that loads on demand. Its failure is that of an asset. */
export function lazily<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch((cause) => {
    throw new ViewerError('asset', `A script of the viewer did not load (${messageOf(cause)}). Reload the page.`);
  });
}

/** One source, from its request until the element lets go of it. */
export class Session implements ViewportListener {
  readonly scope = new Scope();
  readonly shell: Shell;
  /** Settles when there is a viewport, or when there will be none. */
  readonly opened: Promise<void>;
  file?: LoadedFile;
  doc?: Doc;
  viewport?: Viewport;
  tools?: Tools;
  failed = false;
  invoice?: Invoice | null;
  /** Whether there is an outline or an attachment. */
  hasContents = false;
  private readonly requests = new AbortController();
  private readonly warnings: WarningStrip;
  private arrival?: Promise<LoadedFile>;
  private settle!: () => void;
  private state?: HTMLElement;
  private locked = false;
  private triedPassword = '';
  private loaded = false;
  private reported?: { page: number; zoom: unknown; scale: number };

  constructor(
    readonly viewer: Viewer,
    readonly source: Source,
  ) {
    this.shell = viewer.shell;
    this.opened = new Promise((resolve) => (this.settle = resolve));
    this.warnings = new WarningStrip(this.shell.language, () => viewer.reload());
    this.shell.body.before(this.warnings.element);
    this.scope.onEnd(() => {
      this.requests.abort();
      this.settle();
      this.showState();
      this.warnings.element.remove();
      void this.doc?.close();
      this.doc = this.viewport = this.tools = this.file = this.arrival = undefined;
      this.shell.toolbar.arrange();
    });
  }

  async load(): Promise<void> {
    const { host } = this.viewer;
    const [state, showProgress] = loadingState(this.shell.language);
    this.showState(state);
    // The engine downloads beside the file. If it fails, opening tries again and reports it.
    preload().catch(() => undefined);
    try {
      // A response can be read only once, and the element may have to read it again.
      const source = this.source instanceof Response && !this.source.bodyUsed ? this.source.clone() : this.source;
      this.arrival = loadSource(source, {
        httpHeaders: host.httpHeaders,
        withCredentials: host.withCredentials,
        signal: this.requests.signal,
        onProgress: (progress) => {
          showProgress(progress);
          this.emit('progress', progress);
        },
      });
      this.file = await this.arrival;
      await this.open();
    } catch (error) {
      this.fail(error);
    }
  }

  /** Tries the viewer's password, if one is being waited for. */
  unlock(): void {
    if (!this.locked) return;
    this.locked = false;
    this.open().catch((error) => this.fail(error));
  }

  turn(pages: number): void {
    const { viewport } = this;
    if (viewport?.sizes[viewport.index + pages]) viewport.goTo(viewport.index + pages);
  }

  stepZoom(direction: 1 | -1): void {
    const { viewport } = this;
    const steps = ZOOM_STEPS.filter((step) => viewport && (step / viewport.scale) ** direction > 1.04);
    if (steps.length > 0) viewport!.zoomTo(direction > 0 ? steps[0] : steps.pop()!);
    else if (viewport && viewport.scale > MIN_SCALE) viewport.zoomTo(direction > 0 ? MAX_SCALE : MIN_SCALE);
  }

  act(action: Action): void {
    // At once where it can be, since the keyboard and full screen need the tap itself.
    if (action === 'download') this.download().catch(() => undefined);
    else if (this.tools) this.tools.act(action);
    else this.loadTools().then((tools) => tools?.act(action), this.warnOf);
  }

  async download(options?: DownloadOptions): Promise<DownloadResult | null> {
    const saving = await lazily(import('./save.js')).catch((error) => {
      this.warnOf(error);
      throw error;
    });
    // A second request would spend a link that works only once.
    await this.arrival?.catch(() => undefined);
    return saving.saveDocument(this, options);
  }

  /** All that the first page does not need. */
  async loadTools(): Promise<Tools | undefined> {
    const module = await lazily(import('./tools/index.js'));
    if (this.viewport && this.doc) this.tools ??= new module.Tools(this, this.viewport, this.doc);
    return this.tools;
  }

  emit<Name extends keyof ViewerEvents>(name: Name, detail: ViewerEvents[Name], cancelable = false): boolean {
    return !this.scope.ended && this.viewer.emit(name, detail, cancelable);
  }

  warn(warning: Warning): void {
    this.warnings.add(warning);
    this.emit('warning', warning);
  }

  readonly warnOf = (error: unknown, page?: number): void => {
    const { code, message } = error as ViewerError;
    if (code !== 'aborted')
      this.warn({ code: code === 'asset' || code === 'too-large' ? code : 'damaged', message, page });
  };

  /** Covers the stage, or uncovers it. */
  showState(state?: HTMLElement): void {
    this.state?.remove();
    this.state = state;
    if (state && !this.scope.ended) this.shell.stage.append(state);
  }

  onNearness(): void {
    if (!this.viewport) return;
    this.viewport.away = this.viewer.isNear === false;
    this.viewport.update();
  }

  onPageAdded(page: PageView): void {
    this.shell.language.label(page.element, 'page', { page: page.number });
    this.markIfFailed(page);
    this.tools?.onPageAdded(page);
  }

  onPageDrawn(page: number): void {
    this.uncover();
    this.emit('pagerendered', { page });
  }

  onPageFailed(page: number, error: ViewerError): void {
    if (this.doc?.numPages === 1 && !this.loaded) return this.fail(error);
    this.markIfFailed(this.viewport?.pages.get(page - 1));
    this.warnOf(error, page);
  }

  onViewDrawn(): void {
    this.tools?.onViewDrawn();
    if (this.loaded || !this.doc) return;
    this.loaded = true;
    this.uncover();
    this.emit('load', { numPages: this.doc.numPages, format: this.doc.format });
    this.loadTools().catch(this.warnOf);
  }

  onChange(): void {
    const { index, scale, sizes, view, room } = this.viewport!;
    const before = this.reported;
    // A hidden viewer has no scale to speak of.
    const now = { page: index + 1, zoom: view.zoom, scale: room.width > 0 ? scale : (before?.scale ?? 1) };
    this.tools?.onChange();
    if (before && before.page === now.page && before.zoom === now.zoom && before.scale === now.scale) return;
    this.reported = now;
    this.shell.toolbar.update(now.page, sizes.length, now.scale);
    if (!before) return;
    if (before.page !== now.page) this.emit('pagechange', { page: now.page, numPages: sizes.length });
    if (before.zoom !== now.zoom || before.scale !== now.scale)
      this.emit('zoomchange', { zoom: now.zoom, scale: now.scale });
  }

  private async open(): Promise<void> {
    const password = (this.triedPassword = this.viewer.password);
    const doc = await openLoaded(this.file!, {
      password,
      signal: this.requests.signal,
      onWarning: (warning) => this.warn(warning),
    });
    if (this.scope.ended) return doc.close();
    this.doc = doc;
    const sizes = doc.numPages > 1 ? await doc.pageSizes() : [await doc.pageSize(1)];
    if (!this.scope.ended) this.show(doc, sizes);
  }

  private show(doc: Doc, sizes: Size[]): void {
    const { viewer, shell } = this;
    const index = clamp(viewer.wantedPage ?? readAttribute(viewer.host, 'page'), 1, doc.numPages) - 1;
    const viewport = (this.viewport = new Viewport(doc, sizes, viewer.keptView ?? readView(viewer.host), index, this));
    viewer.wantedPage = viewer.keptView = undefined;
    this.scope.onEnd(() => viewport.scope.end());
    viewport.away = viewer.isNear === false;
    shell.stage.prepend(shell.language.label(viewport.element, 'document'));
    shell.fit();
    viewport.measure();
    this.settle();
  }

  private uncover(): void {
    this.showState();
    this.viewport?.element.classList.add('drawn');
  }

  private markIfFailed(page?: PageView): void {
    const error = page && this.viewport?.painter.failures.get(page.number);
    if (error) page.element.append(this.shell.language.text(h('p.failure'), causeOf(error)));
  }

  private fail(cause: unknown): void {
    if (this.scope.ended) return;
    const error = cause instanceof ViewerError ? cause : new ViewerError('damaged', messageOf(cause));
    if (error.code.startsWith('password')) return this.askPassword(error.code === 'password-wrong');
    this.failed = true;
    this.viewport?.scope.end();
    void this.doc?.close();
    this.doc = this.viewport = this.tools = undefined;
    this.shell.toolbar.arrange();
    this.settle();

    const { language } = this.shell;
    const actions = h('div.actions');
    const mayPass =
      ['network', 'http', 'asset', 'empty'].includes(error.code) ||
      error.received === 'html' ||
      error.received === 'json';
    const isAddress = typeof this.source === 'string' || this.source instanceof URL || this.source instanceof Request;
    if (mayPass && (isAddress || error.code === 'asset'))
      actions.append(language.textButton('retry', () => this.viewer.reload()));
    const state = errorState(language, error, actions);
    if (!error.invoice) this.showState(state);
    import('./recovery.js')
      .then(
        ({ offerWaysOut }) => offerWaysOut(this, error, actions),
        () => this.showState(state),
      )
      .then(() => error.invoice && this.emit('error', error));
    if (!error.invoice) this.emit('error', error);
  }

  private askPassword(wrong: boolean): void {
    this.locked = true;
    if (this.viewer.password !== this.triedPassword) return this.unlock();
    if (!this.emit('passwordrequest', { wrong }, true) || !this.locked) return;
    lazily(import('./password.js')).then(
      ({ showPasswordForm }) => this.locked && showPasswordForm(this, wrong),
      (error) => this.fail(error),
    );
  }
}
