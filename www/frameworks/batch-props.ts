// <invoice-list> as its React and Vue components see it.
import { LIST_DEFAULTS, LIST_PROPERTIES, LIST_TAG } from '../batch/list/api.js';
import type { InvoiceListElement, ListAttributes, ListEvents, ListMembers, ListProperties } from '../batch/list/api.js';
import type { Wrapped } from './wrapping.js';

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
  props: [...(Object.keys(LIST_DEFAULTS) as (keyof ListAttributes)[]), ...LIST_PROPERTIES],
  switches: ['cutLines', 'noItineraries', 'withCredentials'],
  handlers: HANDLERS,
  members: Object.keys({ batch: 0, add: 0, download: 0, print: 0, markSaved: 0 } satisfies Record<
    keyof ListMembers,
    0
  >),
  apply: (element, props, changed) => changed.forEach((name) => Reflect.set(element, name, props[name])),
};
