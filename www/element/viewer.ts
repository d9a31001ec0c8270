import { configure } from '../document/settings.js';
import type { PdfViewerElement, ViewerAttributes, ViewerEvents, ViewerProperties } from './api.js';
import { Scope } from './dom.js';
import { Session } from './session.js';
import { readAttribute, readView } from './settings.js';
import { Shell } from './shell.js';
import type { Tools } from './tools/index.js';
import type { View } from './view/layout.js';

const VIEW_FIELDS = { zoom: 'zoom', rotation: 'turns', scrollMode: 'paged' } as const;

/** The life of one element: when it loads, what it loads, and when it lets go. */
export class Viewer {
  readonly properties: Partial<ViewerProperties> = {};
  readonly shell: Shell;
  session?: Session;
  /** The page at which the next file opens. */
  wantedPage?: number;
  /** The view in which the same file opens again. */
  keptView?: View;
  /** `publicUrl` when it is a function, which no attribute can hold. */
  makePublicUrl?: unknown;
  /** The password for this source: the host's, or the one that the reader typed. */
  password = '';
  /** Whether the element is on or near the screen. Unknown at first. */
  isNear?: boolean;
  /** Whether `wantedPage` was set just now, and so also holds for a source that is set with it. */
  private pageIsFresh = false;
  /** Lasts while the element is in a document. */
  private scope?: Scope;

  constructor(readonly host: PdfViewerElement) {
    this.shell = new Shell(this);
  }

  connect(): void {
    if (!this.scope) this.watchSurroundings((this.scope = new Scope()));
    this.shell.dress();
    this.session?.viewport?.measure(true);
    this.startSoon();
  }

  /** Waits a moment, since an element that is only being moved comes straight back. */
  disconnect(): void {
    setTimeout(() => {
      if (this.host.isConnected) return;
      this.scope?.end();
      this.scope = this.isNear = undefined;
      this.reload();
    });
  }

  onAttribute(name: keyof ViewerAttributes, changed: boolean): void {
    const { host, session } = this;
    if (name === 'page') this.wantPage(readAttribute(host, name));
    else if (name === 'zoom' || name === 'rotation' || name === 'scrollMode') this.applyView(VIEW_FIELDS[name]);
    else if (name === 'src') {
      if (!changed && !session?.failed && !(host.src && this.properties.data)) return;
      if (host.src) this.properties.data = undefined;
      if (!this.properties.data) this.replaceSource();
    } else if (!changed) return;
    else if (name === 'loading') this.startSoon();
    else if (name === 'withCredentials') this.retryRequest();
    else if (name === 'assetsBase') {
      configure({ assetsBase: host.assetsBase });
      if (session?.failed) this.reload();
    } else if (this.scope) this.shell.dress();
  }

  setProperty<Name extends keyof ViewerProperties>(name: Name, value: ViewerProperties[Name]): void {
    const before = this.properties[name];
    this.properties[name] = value;
    if (name === 'password') this.usePassword(String(value ?? ''));
    else if (name === 'data' && (value || undefined) !== (before || undefined)) this.replaceSource();
    else if (name === 'httpHeaders' && JSON.stringify(value) !== JSON.stringify(before)) this.retryRequest();
    else if (name === 'strings' && this.scope) this.shell.dress();
  }

  usePassword(password: string): void {
    this.password = password;
    this.session?.unlock();
  }

  /** A host that mirrors `pagechange` back must not make the view jump, so the current page is left alone unless `forced`. */
  wantPage(page: number, forced = false): void {
    const viewport = this.session?.viewport;
    this.wantedPage = page;
    // Kept for a moment, in case a new source follows.
    this.pageIsFresh = true;
    void Promise.resolve().then(() => {
      this.pageIsFresh = false;
      if (this.session?.viewport) this.wantedPage = undefined;
    });
    if (!viewport) return;
    if (forced || page !== viewport.index + 1) viewport.goTo(page - 1);
  }

  /** Loads the same source again, keeping the place. */
  reload(): void {
    const viewport = this.session?.viewport;
    if (viewport) [this.wantedPage, this.keptView] = [viewport.index + 1, viewport.view];
    this.endSession();
  }

  emit<Name extends keyof ViewerEvents>(name: Name, detail: ViewerEvents[Name], cancelable = false): boolean {
    return this.host.dispatchEvent(new CustomEvent(name, { detail, cancelable }));
  }

  /** The session, started now if it was waiting to come near. */
  async started(): Promise<Session | undefined> {
    this.start();
    return this.session;
  }

  /** Acts on the open document, or on the one that is opening once it is there. */
  whenOpen(act: (session: Session) => void): void {
    if (this.session?.viewport) act(this.session);
    else void this.started().then((session) => session?.opened.then(() => act(session)));
  }

  /** Waits for the document, if there is to be one. */
  async tools(): Promise<Tools | undefined> {
    const session = await this.started();
    await session?.opened;
    return session?.loadTools();
  }

  private applyView(field: keyof View): void {
    const asked = readView(this.host);
    const viewport = this.session?.viewport;
    if (this.keptView) Object.assign(this.keptView, { [field]: asked[field] });
    if (!viewport || viewport.view[field] === asked[field]) return;
    if (field === 'zoom') viewport.zoomTo(asked.zoom);
    else viewport.change({ [field]: asked[field] });
  }

  private replaceSource(): void {
    this.password = String(this.properties.password ?? '');
    if (!this.pageIsFresh && (this.keptView || this.session)) this.wantedPage = undefined;
    this.keptView = undefined;
    this.endSession();
  }

  /** New credentials matter only to a file that has not arrived. */
  private retryRequest(): void {
    if (this.session && !this.session.viewport) this.reload();
  }

  private endSession(): void {
    this.session?.scope.end();
    this.session = undefined;
    this.startSoon();
  }

  /** Everything that is set in one go counts, in whatever order. */
  private startSoon(): void {
    void Promise.resolve().then(() => (this.host.loading !== 'lazy' || this.isNear) && this.start());
  }

  private start(): void {
    const source = this.properties.data || this.host.src;
    if (this.session || !this.host.isConnected || !source) return;
    this.session = new Session(this, source);
    void this.session.load();
  }

  private watchSurroundings(scope: Scope): void {
    const { host, shell } = this;
    const dress = (): void => shell.dress();
    scope.watchMedia('(prefers-color-scheme: dark)', dress);
    scope.watchSize(shell.frame, () => shell.fit());

    const language = new MutationObserver(dress);
    language.observe(host.ownerDocument.documentElement, { attributeFilter: ['lang'], subtree: true });
    const nearness = new IntersectionObserver(
      (entries) => {
        this.isNear = entries.pop()!.isIntersecting;
        this.session?.onNearness();
        this.startSoon();
      },
      { rootMargin: '50%', scrollMargin: '50%' } as IntersectionObserverInit,
    );
    nearness.observe(shell.frame);
    scope.onEnd(() => [language, nearness].forEach((observer) => observer.disconnect()));
  }
}
