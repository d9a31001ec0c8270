// <pdf-thumbnail> as its React and Vue components see it.
import { THUMBNAIL_DEFAULTS, THUMBNAIL_PROPERTIES, THUMBNAIL_TAG } from '../element/thumbnail/api.js';
import type { PdfThumbnailElement, ThumbnailAttributes, ThumbnailEvents } from '../element/thumbnail/api.js';
import type { ThumbnailProperties } from '../element/thumbnail/api.js';
import { propsOf, type Wrapped } from './wrapping.js';

export type ThumbnailProps = Partial<ThumbnailAttributes & ThumbnailProperties>;

export type ThumbnailHandlers = {
  [Name in keyof ThumbnailEvents as `on${Capitalize<Name>}`]?: (event: CustomEvent<ThumbnailEvents[Name]>) => void;
};

export const THUMBNAIL: Wrapped<PdfThumbnailElement, ThumbnailProps> = {
  tag: THUMBNAIL_TAG,
  ...propsOf(THUMBNAIL_DEFAULTS, THUMBNAIL_PROPERTIES),
  handlers: { load: 'onLoad', error: 'onError', warning: 'onWarning' } satisfies Record<keyof ThumbnailEvents, string>,
};
