import 'fapiao-viewer/batch';
import { LIST } from './batch-props.js';
import { vueComponent } from './vue-component.js';

export type { InvoiceListElement } from '../batch/list/api.js';

/** `<invoice-list>` for Vue 2.6 and 2.7. */
export const InvoiceList: object = vueComponent('InvoiceList', LIST);

export default InvoiceList;
