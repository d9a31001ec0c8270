// <pdf-thumbnail> as its React and Vue components see it.
import { THUMBNAIL_DEFAULTS, THUMBNAIL_PROPERTIES, THUMBNAIL_TAG } from '../element/thumbnail/api.js';
import type { PdfThumbnailElement, ThumbnailAttributes, ThumbnailEvents } from '../element/thumbnail/api.js';
import type { ThumbnailProperties } from '../element/thumbnail/api.js';
import type { Wrapped } from './wrapping.js';

export type ThumbnailProps = Partial<ThumbnailAttributes & ThumbnailProperties>;

export type ThumbnailHandlers = {
  [Name in keyof ThumbnailEvents as `on${Capitalize<Name>}`]?: (event: CustomEvent<ThumbnailEvents[Name]>) => void;
};

export const THUMBNAIL: Wrapped<PdfThumbnailElement, ThumbnailProps> = {
  tag: THUMBNAIL_TAG,
  props: [...(Object.keys(THUMBNAIL_DEFAULTS) as (keyof ThumbnailAttributes)[]), ...THUMBNAIL_PROPERTIES],
  switches: ['withCredentials'],
  handlers: { load: 'onLoad', error: 'onError', warning: 'onWarning' } satisfies Record<keyof ThumbnailEvents, string>,
  members: ['complete', 'naturalWidth', 'naturalHeight'],
  apply: (element, props, changed) => changed.forEach((name) => Reflect.set(element, name, props[name])),
};
