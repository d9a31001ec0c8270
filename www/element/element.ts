// The element itself: a thin front that turns attributes, properties and methods into requests to its store.
import type { Doc, Mark, Match, Source } from '../api/types.js';
import { configure } from '../document/settings.js';
import type { DownloadResult } from '../download/types.js';
import { ATTRIBUTE_DEFAULTS, attributeName, PROPERTIES } from './api.js';
import type {
  PagePoint,
  PageRange,
  Placement,
  Stamp,
  ViewerAttributes,
  ViewerDownloadOptions,
  ViewerMethods,
  ViewerState,
} from './api.js';
import { parsePage, readAttribute } from './attributes.js';
import { setAttributes } from './dom.js';
import { focusInside, tabIndexOf } from './input/focus.js';
import { noEdits } from './state/edits.js';
import type { Action, ViewerStore } from './state/model.js';
import { createViewer, type Viewer } from './viewer.js';

const ATTRIBUTES = Object.keys(ATTRIBUTE_DEFAULTS) as (keyof ViewerAttributes)[];

const viewers = new WeakMap<object, Viewer>();
const hasDataAsSrc = new WeakSet<object>();
const viewerOf = (element: object): Viewer => viewers.get(element)!;
const storeOf = (element: object): ViewerStore => viewerOf(element).store;

/** What the reader can change reads as it is now, like an input's value. */
function readProperty(element: HTMLElement, name: keyof ViewerAttributes): unknown {
  const { settings, view, page } = storeOf(element).state;
  return { ...settings, ...view, page }[name];
}

function writeProperty(element: HTMLElement, name: keyof ViewerAttributes, value: unknown): void {
  const store = storeOf(element);
  // Not reflected, or every later file would open at that page.
  if (name === 'page') return store.ask('wantPage', parsePage(value));
  // A Blob, a buffer or a Request would not survive as an attribute. A URL does.
  if (name === 'src' && value && typeof value === 'object' && !('href' in value)) {
    hasDataAsSrc.add(element);
    return store.ask('configure', 'data', value as Source);
  }
  if (name === 'src' && hasDataAsSrc.delete(element)) store.ask('configure', 'data', undefined);
  const isFunction = typeof value === 'function';
  const absent = value === undefined || value === null || value === false || isFunction;
  // There is no attribute to remove, but the reader may have changed the view.
  if (absent && name !== 'src' && !element.hasAttribute(attributeName(name)))
    store.ask('configure', name, ATTRIBUTE_DEFAULTS[name]);
  setAttributes(element, { [attributeName(name)]: absent ? undefined : value === true ? '' : String(value) });
  if (isFunction && name === 'publicUrl') store.ask('configure', name, value as () => string);
}

/** Acts on the open document, or on the one that is opening once it is there. */
function whenOpen(element: HTMLElement, act: () => void): void {
  const store = storeOf(element);
  const actIfOpen = (): unknown => store.state.doc && act();
  if (store.state.doc) act();
  else void store.ask('start')?.opened.then(actIfOpen);
}

function pressWhenOpen(element: HTMLElement, action: Action): void {
  whenOpen(element, () => storeOf(element).ask('press', action));
}

/** Made on demand, since a server has no HTMLElement to extend. */
export function createElementClass(): CustomElementConstructor {
  class PdfViewer extends HTMLElement implements ViewerState, ViewerMethods {
    static observedAttributes = ATTRIBUTES.map(attributeName);

    constructor() {
      super();
      viewers.set(this, createViewer(this));
    }

    connectedCallback(): void {
      // A property that was set before the element was defined hides the accessor.
      const known: string[] = [...ATTRIBUTES, ...PROPERTIES];
      for (const [name, value] of Object.entries(this)) {
        if (known.includes(name) && Reflect.deleteProperty(this, name)) Reflect.set(this, name, value);
      }
      viewerOf(this).connect();
    }

    /** Waits a moment, since an element that is only being moved comes straight back. */
    disconnectedCallback(): void {
      setTimeout(() => this.isConnected || storeOf(this).set({ isConnected: false, isNear: undefined }));
    }

    adoptedCallback(): void {
      viewerOf(this).frame.restyle();
    }

    attributeChangedCallback(attribute: string, before: string | null, now: string | null): void {
      const name = ATTRIBUTES[PdfViewer.observedAttributes.indexOf(attribute)];
      if (name === 'assetsBase' && before !== now) configure({ assetsBase: readAttribute(this, name) });
      storeOf(this).ask('configure', name, name === 'page' && now === null ? 0 : readAttribute(this, name));
    }

    get numPages(): number {
      return storeOf(this).state.sizes.length;
    }

    get document(): Doc | null {
      return storeOf(this).state.doc ?? null;
    }

    get scale(): number {
      return storeOf(this).state.scale;
    }

    get unsaved(): boolean {
      return Boolean(storeOf(this).state.drafts?.isUnsaved());
    }

    override get tabIndex(): number {
      return tabIndexOf(this);
    }

    override set tabIndex(value: number) {
      super.tabIndex = value;
    }

    override focus(options?: FocusOptions): void {
      if (!focusInside(this, options)) super.focus(options);
    }

    goToPage(page: number): void {
      storeOf(this).ask('wantPage', parsePage(page), true);
    }

    goTo({ page, rect }: Parameters<ViewerMethods['goTo']>[0]): void {
      if (!rect) return this.goToPage(page);
      if (rect.length !== 4 || !rect.every(Number.isFinite))
        throw new TypeError('`rect` must be four numbers: [left, top, right, bottom].');
      const store = storeOf(this);
      if (!store.state.doc) this.goToPage(page);
      whenOpen(this, () => store.ask('goTo', { page: parsePage(page), area: rect }));
    }

    pointAt(clientX: number, clientY: number): PagePoint | null {
      return viewerOf(this).pointAt({ clientX, clientY });
    }

    nextPage(): void {
      pressWhenOpen(this, 'nextPage');
    }

    previousPage(): void {
      pressWhenOpen(this, 'previousPage');
    }

    zoomIn(): void {
      pressWhenOpen(this, 'zoomIn');
    }

    zoomOut(): void {
      pressWhenOpen(this, 'zoomOut');
    }

    find(query: string): Promise<Match[]> {
      return viewerOf(this).find(String(query ?? ''));
    }

    findNext(): void {
      if (storeOf(this).state.found) storeOf(this).ask('stepMatch', 1);
    }

    findPrevious(): void {
      if (storeOf(this).state.found) storeOf(this).ask('stepMatch', -1);
    }

    download(options?: ViewerDownloadOptions): Promise<DownloadResult | null> {
      return storeOf(this).ask('download', options);
    }

    print(range?: PageRange): Promise<void> {
      return storeOf(this).ask('print', range);
    }

    async sign(place?: Placement): Promise<Mark | null> {
      return (await storeOf(this).ask('editor'))?.sign(place) ?? null;
    }

    async placeStamp(stamp: Stamp, place?: Placement): Promise<Mark | null> {
      return (await storeOf(this).ask('editor'))?.placeStamp(stamp, place) ?? null;
    }

    async checkRequired(): Promise<string[]> {
      const editor = await storeOf(this).ask('editor');
      if (!editor) throw new Error('No document is open, so its fields cannot be checked.');
      return editor.checkRequired();
    }

    undo(): void {
      storeOf(this).state.editor?.step('undo');
    }

    redo(): void {
      storeOf(this).state.editor?.step('redo');
    }

    markSaved(): void {
      storeOf(this).state.drafts?.markSaved();
    }
  }

  const define = (name: string, accessors: PropertyDescriptor & ThisType<PdfViewer>): unknown =>
    Object.defineProperty(PdfViewer.prototype, name, { ...accessors, configurable: true, enumerable: true });
  for (const name of ATTRIBUTES) {
    define(name, {
      get() {
        return readProperty(this, name);
      },
      set(value) {
        writeProperty(this, name, value);
      },
    });
  }
  for (const name of PROPERTIES) {
    define(name, {
      get() {
        const { settings, panel = null, fullscreen = false, edits = noEdits(), tool = null } = storeOf(this).state;
        return { ...settings, panel, fullscreen, edits, tool }[name];
      },
      set(value) {
        const store = storeOf(this);
        if (name === 'edits') return store.ask('giveEdits', value);
        if (name === 'tool') return store.set({ tool: value });
        store.ask('configure', name, value);
        if (name === 'panel') store.set({ panelRequest: {} });
        if (name === 'fullscreen' && store.state.doc) store.set({ fullscreen: Boolean(value) });
      },
    });
  }
  return PdfViewer;
}
