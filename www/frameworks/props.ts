// What the React and Vue components share: their props, and how those reach the element.
import {
  ATTRIBUTE_DEFAULTS,
  PROPERTIES,
  type PdfViewerElement,
  type ViewerAttributes,
  type ViewerEvents,
  type ViewerProperties,
  TAG,
} from '../element/api.js';
import { propsOf, type Wrapped } from './wrapping.js';

export type ViewerProps = Partial<ViewerAttributes & ViewerProperties>;

/** The React prop of each event. */
export const HANDLERS = {
  load: 'onLoad',
  error: 'onError',
  warning: 'onWarning',
  progress: 'onProgress',
  pagechange: 'onPageChange',
  zoomchange: 'onZoomChange',
  pagerendered: 'onPageRendered',
  findchange: 'onFindChange',
  panelchange: 'onPanelChange',
  fullscreentoggle: 'onFullscreenToggle',
  pageclick: 'onPageClick',
  highlightclick: 'onHighlightClick',
  reachend: 'onReachEnd',
  passwordrequest: 'onPasswordRequest',
  download: 'onDownload',
  edit: 'onEdit',
  toolchange: 'onToolChange',
} as const satisfies Record<keyof ViewerEvents, string>;

type Kebab<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : '';

/** The attributes under the names that they have in markup. */
export type TagAttributes<Attributes = ViewerAttributes> = {
  [Name in keyof Attributes & string as Kebab<Name>]?: number extends Attributes[Name]
    ? Attributes[Name] | `${number}`
    : Attributes[Name];
};

function apply(element: PdfViewerElement, props: ViewerProps, changed: (keyof ViewerProps)[]): void {
  // A bound page also says where the next file opens.
  const hasNewSource = changed.includes('src') || changed.includes('data');
  const setsPage = props.page !== undefined && (hasNewSource || changed.includes('page'));
  for (const name of changed) if (name !== 'page') Reflect.set(element, name, props[name]);
  if (setsPage) element.page = props.page!;
}

/** The link that stands in the element until it runs, and for good in a browser that is too old. */
function standIn(props: ViewerProps): { href: string; text: string } | undefined {
  const { src, publicUrl, httpHeaders, filename, toolbar, deny } = props;
  if ((toolbar && !/download/i.test(toolbar)) || /download/i.test(deny ?? '')) return undefined;
  const href = (typeof publicUrl === 'string' && publicUrl) || (httpHeaders ? undefined : src);
  // A `src` may also be the file itself: a Blob, or text that is longer than any link.
  const isWebAddress =
    typeof href === 'string' && href && href.length < 2048 && /^(https?:|[^:]*([/?#]|$))/i.test(href);
  return isWebAddress ? { href, text: filename || '下载 / Download' } : undefined;
}

export const VIEWER: Wrapped<PdfViewerElement, ViewerProps> = {
  tag: TAG,
  ...propsOf(ATTRIBUTE_DEFAULTS, PROPERTIES),
  handlers: HANDLERS,
  bound: {
    page: { events: ['load', 'pagechange'], read: (viewer) => viewer.page },
    zoom: { events: ['zoomchange'], read: (_, { detail }) => detail.zoom },
    panel: { events: ['panelchange'], read: (_, { detail }) => detail.panel },
    fullscreen: { events: ['fullscreentoggle'], read: (_, { detail }) => detail.fullscreen },
    edits: { events: ['load', 'edit'], read: (viewer) => viewer.edits },
    tool: { events: ['toolchange'], read: (_, { detail }) => detail.tool },
  },
  apply,
  standIn,
  countPages: (viewer) => viewer.numPages,
};
