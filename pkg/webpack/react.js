'use client';
import "fapiao-viewer";
import { VIEWER } from "../components/props.js";
import { reactComponent } from "../components/react-component.js";
import { THUMBNAIL } from "../components/thumbnail-props.js";
// www/frameworks/react.ts
/** On a server, React 19 puts the hint in the page's head. */
function hintEngine(props) {}
/** `<pdf-viewer>` for React. Its ref is the element. */
const PdfViewer = reactComponent("PdfViewer", VIEWER, hintEngine);
/** `<pdf-thumbnail>` for React. Its ref is the element. */
const PdfThumbnail = /* @__PURE__ */ reactComponent("PdfThumbnail", THUMBNAIL);
export { PdfThumbnail, PdfViewer, PdfViewer as default };
