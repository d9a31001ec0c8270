import 'fapiao-viewer/batch';
import type { ForwardRefExoticComponent, HTMLAttributes, RefAttributes } from 'react';
import type { InvoiceListElement } from '../batch/list/api.js';
import { LIST, type ListHandlers, type ListProps } from './batch-props.js';
import { reactComponent } from './react-component.js';

export type { InvoiceListElement };

export interface InvoiceListProps
  extends ListProps, ListHandlers, Omit<HTMLAttributes<InvoiceListElement>, keyof ListProps | keyof ListHandlers> {}

/** `<invoice-list>` for React. Its ref is the element. */
export const InvoiceList: ForwardRefExoticComponent<InvoiceListProps & RefAttributes<InvoiceListElement>> =
  reactComponent('InvoiceList', LIST);

export default InvoiceList;
