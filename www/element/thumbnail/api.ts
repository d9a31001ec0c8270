// The public surface of <pdf-thumbnail>, declared once. The element, its components and its manifest follow this file.
import type { ViewerError } from '../../api/errors.js';
import type { LoadOptions, Source, Warning } from '../../api/types.js';
import type { Described } from '../api.js';

export const THUMBNAIL_TAG = 'pdf-thumbnail';

/** The properties that have an attribute, whose name is the property's in kebab case. */
export interface ThumbnailAttributes {
  src: string;
  page: number;
  alt: string;
  width: number;
  height: number;
  loading: 'eager' | 'lazy';
  withCredentials: boolean;
  assetsBase: string;
  watermark: string;
}

export const THUMBNAIL_DEFAULTS: ThumbnailAttributes = {
  src: '',
  page: 1,
  alt: '',
  width: 0,
  height: 0,
  loading: 'lazy',
  withCredentials: false,
  assetsBase: '',
  watermark: '',
};

/** The properties that have no attribute. */
export interface ThumbnailProperties {
  data: Source | null | undefined;
  httpHeaders: LoadOptions['httpHeaders'];
  password: string | undefined;
}

export const THUMBNAIL_PROPERTIES: (keyof ThumbnailProperties)[] = ['data', 'httpHeaders', 'password'];

export interface ThumbnailState {
  readonly complete: boolean;
  readonly naturalWidth: number;
  readonly naturalHeight: number;
}

/** The `detail` of each event. None of them bubbles. */
export interface ThumbnailEvents {
  load: { page: number; numPages: number };
  error: ViewerError;
  warning: Warning;
}

export type ThumbnailEventMap = Omit<HTMLElementEventMap, keyof ThumbnailEvents> & {
  [Name in keyof ThumbnailEvents]: CustomEvent<ThumbnailEvents[Name]>;
};

export interface PdfThumbnailElement extends HTMLElement, ThumbnailAttributes, ThumbnailProperties, ThumbnailState {
  addEventListener<Name extends keyof ThumbnailEventMap>(
    type: Name,
    listener: (this: PdfThumbnailElement, event: ThumbnailEventMap[Name]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
}

declare global {
  interface HTMLElementTagNameMap {
    [THUMBNAIL_TAG]: PdfThumbnailElement;
  }
}

/** What the element shares with the lazy script that draws it. */
export interface ThumbnailValues extends Partial<ThumbnailProperties> {
  complete: boolean;
  naturalWidth: number;
  naturalHeight: number;
  /** Counts the changes that call for a new picture. */
  version: number;
}

/** A line about each member, for the manifest and for editors. Nothing in the browser imports it. */
export const THUMBNAIL_DESCRIPTIONS = {
  attributes: {
    src: 'The URL of any file that `<pdf-viewer>` shows.',
    page: 'The page to show, from 1. A number past the end shows the last page.',
    alt: 'The text for screen readers, which is also shown if the file cannot be.',
    width: 'The width in CSS pixels, where no style gives one. 200 by default.',
    height: "The height in CSS pixels, where no style gives one. By default it follows the page's proportions.",
    loading: '`lazy`, the default, waits until the thumbnail is near the screen. `eager` does not.',
    withCredentials: 'Send cookies to another origin too.',
    assetsBase: 'The folder that holds `pkg/`, `fonts/` and `cmaps/`, for all thumbnails and viewers.',
    watermark: 'A text to repeat across the page.',
  } satisfies Described<ThumbnailAttributes>,
  properties: {
    data: 'Any source, in place of `src`. The one that was set last is shown.',
    httpHeaders: 'Headers for the request.',
    password: 'The password of an encrypted file.',
  } satisfies Described<ThumbnailProperties>,
  state: {
    complete: 'Whether the current source has been drawn, or has failed.',
    naturalWidth: "The page's width in points; 0 until it is drawn.",
    naturalHeight: "The page's height in points; 0 until it is drawn.",
  } satisfies Described<ThumbnailState>,
  events: {
    load: 'The picture is shown, and the document is closed.',
    error: 'The file cannot be shown.',
    warning: 'Something is missing from the picture.',
  } satisfies Described<ThumbnailEvents>,
  parts: {
    picture: 'The picture of the page.',
    error: 'The icon and the `alt` text that stand for a file that cannot be shown.',
    warning: 'The badge on a picture from which something is missing.',
  },
};
