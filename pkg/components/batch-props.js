import { o as propsOf, t as _objectSpread2 } from "./objectSpread2-Cm8CyW1o.js";
const LIST = _objectSpread2(_objectSpread2({ tag: "invoice-list" }, propsOf({
	lang: "",
	theme: "auto",
	perSheet: "auto",
	cutLines: false,
	margin: 0,
	copies: 1,
	noItineraries: false,
	rename: "",
	withCredentials: false
}, [
	"rules",
	"httpHeaders",
	"save",
	"strings",
	"files"
])), {}, { handlers: {
	progress: "onProgress",
	load: "onLoad",
	change: "onChange",
	error: "onError",
	download: "onDownload"
} });
export { LIST };
