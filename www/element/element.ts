// The element itself: a thin front that turns attributes, properties and methods into calls on a Viewer.
import type { DownloadOptions, DownloadResult } from '../download/types.js';
import type { Doc, Match } from '../api/types.js';
import { ATTRIBUTE_DEFAULTS, attributeName, PROPERTIES } from './api.js';
import type { PageRange, PdfViewerElement, ViewerAttributes, ViewerMethods, ViewerState } from './api.js';
import { setAttributes } from './dom.js';
import { parsePage, readAttribute } from './settings.js';
import { Viewer } from './viewer.js';

const ATTRIBUTES = Object.keys(ATTRIBUTE_DEFAULTS) as (keyof ViewerAttributes)[];

const viewers = new WeakMap<object, Viewer>();
const viewerOf = (element: object): Viewer => viewers.get(element)!;

/** What the reader can change reads as it is now, like an input's value. */
function readProperty(element: HTMLElement, name: keyof ViewerAttributes): unknown {
  const { session, wantedPage, makePublicUrl } = viewerOf(element);
  if (name === 'publicUrl' && makePublicUrl) return makePublicUrl;
  const viewport = session?.viewport;
  if (!viewport) return (name === 'page' && wantedPage) || readAttribute(element, name);
  const { zoom, turns, paged } = viewport.view;
  const live: Partial<ViewerAttributes> = {
    page: viewport.index + 1,
    zoom,
    rotation: turns * 90,
    scrollMode: paged ? 'page' : 'continuous',
  };
  return live[name] ?? readAttribute(element, name);
}

function writeProperty(element: HTMLElement, name: keyof ViewerAttributes, value: unknown): void {
  // Not reflected, or every later file would open at that page.
  if (name === 'page') return viewerOf(element).wantPage(parsePage(value));
  const isFunction = typeof value === 'function';
  if (name === 'publicUrl') viewerOf(element).makePublicUrl = isFunction ? value : undefined;
  const absent = value === undefined || value === null || value === false || isFunction;
  // There is no attribute to remove, but the reader may have changed the view.
  if (absent && name !== 'src' && !element.hasAttribute(attributeName(name)))
    viewerOf(element).onAttribute(name, false);
  setAttributes(element, { [attributeName(name)]: absent ? undefined : value === true ? '' : String(value) });
}

/** Made on demand, since a server has no HTMLElement to extend. */
export function createElementClass(): CustomElementConstructor {
  class PdfViewer extends HTMLElement implements ViewerState, ViewerMethods {
    static observedAttributes = ATTRIBUTES.map(attributeName);

    constructor() {
      super();
      viewers.set(this, new Viewer(this as unknown as PdfViewerElement));
    }

    connectedCallback(): void {
      // A property that was set before the element was defined hides the accessor.
      const known: string[] = [...ATTRIBUTES, ...PROPERTIES];
      for (const [name, value] of Object.entries(this)) {
        if (known.includes(name) && Reflect.deleteProperty(this, name)) Reflect.set(this, name, value);
      }
      viewerOf(this).connect();
    }

    disconnectedCallback(): void {
      viewerOf(this).disconnect();
    }

    adoptedCallback(): void {
      viewerOf(this).shell.restyle();
    }

    attributeChangedCallback(attribute: string, before: string | null, now: string | null): void {
      viewerOf(this).onAttribute(ATTRIBUTES[PdfViewer.observedAttributes.indexOf(attribute)], before !== now);
    }

    get numPages(): number {
      return this.document?.numPages ?? 0;
    }

    get document(): Doc | null {
      return viewerOf(this).session?.doc ?? null;
    }

    get scale(): number {
      return viewerOf(this).session?.viewport?.scale ?? 1;
    }

    goToPage(page: number): void {
      viewerOf(this).wantPage(parsePage(page), true);
    }

    nextPage(): void {
      viewerOf(this).whenOpen((session) => session.turn(1));
    }

    previousPage(): void {
      viewerOf(this).whenOpen((session) => session.turn(-1));
    }

    zoomIn(): void {
      viewerOf(this).whenOpen((session) => session.stepZoom(1));
    }

    zoomOut(): void {
      viewerOf(this).whenOpen((session) => session.stepZoom(-1));
    }

    async find(query: string): Promise<Match[]> {
      return (await viewerOf(this).tools())?.find(String(query ?? '')) ?? [];
    }

    async download(options?: DownloadOptions): Promise<DownloadResult | null> {
      return (await viewerOf(this).started())?.download(options) ?? null;
    }

    async print(range?: PageRange): Promise<void> {
      await (await viewerOf(this).tools())?.print(range);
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
        return viewerOf(this).properties[name];
      },
      set(value) {
        viewerOf(this).setProperty(name, value);
      },
    });
  }
  return PdfViewer;
}
