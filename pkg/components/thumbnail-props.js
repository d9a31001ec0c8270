import { o as propsOf, t as _objectSpread2 } from "./objectSpread2-Cm8CyW1o.js";
// www/frameworks/thumbnail-props.ts
const THUMBNAIL = _objectSpread2(_objectSpread2({ tag: "pdf-thumbnail" }, propsOf({
	src: "",
	page: 1,
	alt: "",
	width: 0,
	height: 0,
	loading: "lazy",
	withCredentials: false,
	assetsBase: "",
	watermark: ""
}, [
	"data",
	"httpHeaders",
	"password"
])), {}, { handlers: {
	load: "onLoad",
	error: "onError",
	warning: "onWarning"
} });
export { THUMBNAIL };
