// <invoice-list> as its React and Vue components see it.
import { LIST_DEFAULTS, LIST_PROPERTIES, LIST_TAG } from '../batch/list/api.js';
import type { InvoiceListElement, ListAttributes, ListEvents, ListProperties } from '../batch/list/api.js';
import { propsOf, type Wrapped } from './wrapping.js';

export type ListProps = Partial<ListAttributes & ListProperties>;

const HANDLERS = {
  progress: 'onProgress',
  load: 'onLoad',
  change: 'onChange',
  error: 'onError',
  download: 'onDownload',
} as const satisfies Record<keyof ListEvents, string>;

export type ListHandlers = {
  [Name in keyof ListEvents as (typeof HANDLERS)[Name]]?: (event: CustomEvent<ListEvents[Name]>) => void;
};

export const LIST: Wrapped<InvoiceListElement, ListProps> = {
  tag: LIST_TAG,
  ...propsOf(LIST_DEFAULTS, LIST_PROPERTIES),
  handlers: HANDLERS,
};
