import 'fapiao-viewer/batch';
import * as Vue from 'vue';
import type { AllowedComponentProps, ComponentPublicInstance, HTMLAttributes, VNodeProps } from 'vue';
import type { InvoiceListElement, ListMembers } from '../batch/list/api.js';
import { LIST, type ListHandlers, type ListProps } from './batch-props.js';
import { vueComponent } from './vue-component.js';

export type { InvoiceListElement };

export interface InvoiceListProps extends ListProps, ListHandlers {}

/** What a template ref gives. */
export interface InvoiceListInstance extends ListMembers, ComponentPublicInstance {
  $el: InvoiceListElement;
  $props: InvoiceListProps & Omit<HTMLAttributes, keyof InvoiceListProps> & VNodeProps & AllowedComponentProps;
}

/** `<invoice-list>` for Vue. */
export const InvoiceList = vueComponent('InvoiceList', LIST, {
  h: Vue.h,
  toRaw: Vue.toRaw,
}) as new () => InvoiceListInstance;

export default InvoiceList;
