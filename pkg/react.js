'use client';
import "fapiao-viewer";
import * as dom from "react-dom";
import { engineHint } from "./components/preload.js";
import { VIEWER } from "./components/props.js";
import { reactComponent } from "./components/react-component.js";
import { THUMBNAIL } from "./components/thumbnail-props.js";
// www/frameworks/react.ts
/** On a server, React 19 puts the hint in the page's head. */
function hintEngine(props) {
	var _Reflect$get;
	if (typeof document !== "undefined") return;
	const emitted = String(new URL("./engine/simd-0635a32b/core.wasm", import.meta.url));
	const hint = engineHint(props, "pkg/engine/simd-0635a32b/core.wasm", emitted.startsWith("file:") ? void 0 : emitted);
	if (hint) (_Reflect$get = Reflect.get(dom, "preload")) === null || _Reflect$get === void 0 || _Reflect$get(hint.href, hint);
}
/** `<pdf-viewer>` for React. Its ref is the element. */
const PdfViewer = reactComponent("PdfViewer", VIEWER, hintEngine);
/** `<pdf-thumbnail>` for React. Its ref is the element. */
const PdfThumbnail = /* @__PURE__ */ reactComponent("PdfThumbnail", THUMBNAIL);
export { PdfThumbnail, PdfViewer, PdfViewer as default };
