import "fapiao-viewer/slim/batch";
import { LIST } from "../../../components/batch-props.js";
import { vueComponent } from "../../../components/vue-component.js";
// www/frameworks/batch-vue2.ts
/** `<invoice-list>` for Vue 2.6 and 2.7. */
const InvoiceList = vueComponent("InvoiceList", LIST);
export { InvoiceList, InvoiceList as default };
