/// <reference lib="dom" />
import { ComponentPublicInstance, HTMLAttributes, VNodeProps, AllowedComponentProps } from 'vue';
import { c as ListMembers, I as InvoiceListElement } from '../shared/CYew6iPg.js';
import { L as ListProps, a as ListHandlers } from '../shared/CbFE_yhl.js';
import '../shared/Ci_zMPEB.js';
import '../shared/3Zoetc8W.js';
import '../shared/BHTI34PS.js';

interface InvoiceListProps extends ListProps, ListHandlers {
}
/** What a template ref gives. */
interface InvoiceListInstance extends ListMembers, ComponentPublicInstance {
    $el: InvoiceListElement;
    $props: InvoiceListProps & Omit<HTMLAttributes, keyof InvoiceListProps> & VNodeProps & AllowedComponentProps;
}
/** `<invoice-list>` for Vue. */
declare const InvoiceList: new () => InvoiceListInstance;

export { InvoiceList, InvoiceListElement, InvoiceList as default };
export type { InvoiceListInstance, InvoiceListProps };
