// What the React and Vue components share: their props, and how those reach the element.
import {
  ATTRIBUTE_DEFAULTS,
  PROPERTIES,
  type PdfViewerElement,
  type ViewerAttributes,
  type ViewerEvents,
  type ViewerProperties,
} from '../element/api.js';

export type ViewerProps = Partial<ViewerAttributes & ViewerProperties>;

export const PROP_NAMES = [...Object.keys(ATTRIBUTE_DEFAULTS), ...PROPERTIES] as (keyof ViewerProps)[];

/** The React prop of each event. */
export const HANDLERS = {
  load: 'onLoad',
  error: 'onError',
  warning: 'onWarning',
  progress: 'onProgress',
  pagechange: 'onPageChange',
  zoomchange: 'onZoomChange',
  pagerendered: 'onPageRendered',
  passwordrequest: 'onPasswordRequest',
  download: 'onDownload',
} as const satisfies Record<keyof ViewerEvents, string>;

export const EVENT_NAMES = Object.keys(HANDLERS) as (keyof ViewerEvents)[];

type Kebab<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}`
  : '';

/** The attributes under the names that they have in markup. */
export type TagAttributes = {
  [Name in keyof ViewerAttributes as Kebab<Name>]?: number extends ViewerAttributes[Name]
    ? ViewerAttributes[Name] | `${number}`
    : ViewerAttributes[Name];
};

/** `data={{ base64 }}` is a new object at every render, and must not open the file again. */
function isSame(one: unknown, other: unknown): boolean {
  if (one instanceof URL && other instanceof URL) return one.href === other.href;
  const [first, second] = [one, other].map((value) => (value as { base64?: string } | undefined)?.base64);
  return one === other || (first !== undefined && first === second);
}

/**
 * Hands the changed props to the element. None is rendered on a server: the element would start loading before it
 * had its headers and listeners.
 */
export function applyProps(element: PdfViewerElement, props: ViewerProps, before: ViewerProps): void {
  const changed = PROP_NAMES.filter((name) => !isSame(props[name], before[name]));
  // A bound page also says where the next file opens.
  const hasNewSource = changed.includes('src') || changed.includes('data');
  const setsPage = props.page !== undefined && (hasNewSource || changed.includes('page'));
  for (const name of changed) if (name !== 'page') Reflect.set(element, name, props[name]);
  if (setsPage) element.page = props.page!;
}

/** The link that stands in the element until it runs, and for good in a browser that is too old. */
export function standInLink({
  src,
  publicUrl,
  httpHeaders,
  filename,
}: ViewerProps): { href: string; text: string } | undefined {
  const href = (typeof publicUrl === 'string' && publicUrl) || (httpHeaders ? undefined : src);
  const isWebAddress = href && /^(https?:|[^:]*([/?#]|$))/i.test(href);
  return isWebAddress ? { href, text: filename || '下载 / Download' } : undefined;
}
