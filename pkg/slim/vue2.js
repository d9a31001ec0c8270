import "fapiao-viewer/slim";
import { engineHint } from "../components/preload.js";
import { VIEWER } from "../components/props.js";
import { THUMBNAIL } from "../components/thumbnail-props.js";
import { vueComponent } from "../components/vue-component.js";
// www/frameworks/vue2.ts
/** `<pdf-viewer>` for Vue 2.6 and 2.7, with `v-model` for the page, `:page.sync` and `:zoom.sync`. */
const PdfViewer = vueComponent("PdfViewer", VIEWER, void 0, (props) => engineHint(props, "pkg/engine/baseline-8ddbdce4/core.wasm"));
/** `<pdf-thumbnail>` for Vue 2.6 and 2.7. */
const PdfThumbnail = /* @__PURE__ */ vueComponent("PdfThumbnail", THUMBNAIL);
export { PdfThumbnail, PdfViewer, PdfViewer as default };
