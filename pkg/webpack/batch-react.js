'use client';
import './batch.js';
import { createElement, forwardRef, useEffect, useImperativeHandle, useLayoutEffect, useRef } from "react";
// www/batch/list/api.ts
const LIST_TAG = "invoice-list";
const LIST_DEFAULTS = {
	lang: "",
	theme: "auto",
	perSheet: "auto",
	cutLines: false,
	margin: 0,
	copies: 1,
	rename: "",
	withCredentials: false
};
const LIST_PROPERTIES = [
	"httpHeaders",
	"save",
	"strings",
	"files"
];
// www/frameworks/batch-props.ts
const HANDLERS = {
	progress: "onProgress",
	load: "onLoad",
	change: "onChange",
	error: "onError",
	download: "onDownload"
};
const LIST = {
	tag: LIST_TAG,
	props: [...Object.keys(LIST_DEFAULTS), ...LIST_PROPERTIES],
	switches: ["cutLines", "withCredentials"],
	handlers: HANDLERS,
	members: Object.keys({
		batch: 0,
		add: 0,
		download: 0,
		print: 0
	}),
	apply: (element, props, changed) => changed.forEach((name) => Reflect.set(element, name, props[name]))
};
// www/frameworks/wrapping.ts
function isPlain(value) {
	return Array.isArray(value) || Boolean(value) && Object.getPrototypeOf(value) === Object.prototype;
}
/** `data={{ base64 }}` is a new object at every render, and must not open the file again. */
function isSame(one, other) {
	if (one === other) return true;
	if (one instanceof URL && other instanceof URL) return one.href === other.href;
	if (!isPlain(one) || !isPlain(other)) return false;
	const keys = Object.keys(one);
	return keys.length === Object.keys(other).length && keys.every((key) => isSame(one[key], other[key]));
}
/** No prop is rendered on a server: the element would start loading before it had its headers and listeners. */
function applyProps(wrapped, element, props, before) {
	const changed = wrapped.props.filter((name) => !isSame(props[name], before[name]));
	wrapped.apply(element, props, changed);
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/objectWithoutPropertiesLoose.js
function _objectWithoutPropertiesLoose(r, e) {
	if (null == r) return {};
	var t = {};
	for (var n in r) if ({}.hasOwnProperty.call(r, n)) {
		if (-1 !== e.indexOf(n)) continue;
		t[n] = r[n];
	}
	return t;
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/objectWithoutProperties.js
function _objectWithoutProperties(e, t) {
	if (null == e) return {};
	var o, r, i = _objectWithoutPropertiesLoose(e, t);
	if (Object.getOwnPropertySymbols) {
		var n = Object.getOwnPropertySymbols(e);
		for (r = 0; r < n.length; r++) o = n[r], -1 === t.indexOf(o) && {}.propertyIsEnumerable.call(e, o) && (i[o] = e[o]);
	}
	return i;
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/typeof.js
function _typeof(o) {
	"@babel/helpers - typeof";
	return _typeof = "function" == typeof Symbol && "symbol" == typeof Symbol.iterator ? function(o) {
		return typeof o;
	} : function(o) {
		return o && "function" == typeof Symbol && o.constructor === Symbol && o !== Symbol.prototype ? "symbol" : typeof o;
	}, _typeof(o);
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/toPrimitive.js
function toPrimitive(t, e) {
	if ("object" != _typeof(t) || !t) return t;
	var r;
	if ("undefined" != typeof Symbol && void 0 !== (r = t[Symbol.toPrimitive])) {
		var i = r.call(t, e || "default");
		if ("object" != _typeof(i)) return i;
		throw new TypeError("@@toPrimitive must return a primitive value.");
	}
	return ("string" === e ? String : Number)(t);
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/toPropertyKey.js
function toPropertyKey(t) {
	var i = toPrimitive(t, "string");
	return "symbol" == _typeof(i) ? i : i + "";
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/defineProperty.js
function _defineProperty(e, r, t) {
	return (r = toPropertyKey(r)) in e ? Object.defineProperty(e, r, {
		value: t,
		enumerable: !0,
		configurable: !0,
		writable: !0
	}) : e[r] = t, e;
}
// \0@oxc-project+runtime@0.163.0/helpers/esm/objectSpread2.js
function ownKeys(e, r) {
	var t = Object.keys(e);
	if (Object.getOwnPropertySymbols) {
		var o = Object.getOwnPropertySymbols(e);
		r && (o = o.filter(function(r) {
			return Object.getOwnPropertyDescriptor(e, r).enumerable;
		})), t.push.apply(t, o);
	}
	return t;
}
function _objectSpread2(e) {
	for (var r = 1; r < arguments.length; r++) {
		var t = null != arguments[r] ? arguments[r] : {};
		r % 2 ? ownKeys(Object(t), !0).forEach(function(r) {
			_defineProperty(e, r, t[r]);
		}) : Object.getOwnPropertyDescriptors ? Object.defineProperties(e, Object.getOwnPropertyDescriptors(t)) : ownKeys(Object(t)).forEach(function(r) {
			Object.defineProperty(e, r, Object.getOwnPropertyDescriptor(t, r));
		});
	}
	return e;
}
// www/frameworks/react-component.ts
const _excluded = ["className", "children"];
const useCommit = typeof document === "undefined" ? useEffect : useLayoutEffect;
/** For these attributes, "false" is a value. Any other is true by being there. */
const SPELLS_FALSE = /^(aria-|data-|draggable$|spellCheck$|contentEditable$)/;
/** The component of an element, which is also its ref. `onRender` may give hints to the server. */
function reactComponent(name, wrapped, onRender) {
	const component = forwardRef((props, ref) => {
		var _wrapped$standIn;
		const element = useRef(null);
		const applied = useRef({});
		useImperativeHandle(ref, () => element.current, []);
		useCommit(() => {
			const target = element.current;
			const events = Object.keys(wrapped.handlers);
			const relay = (event) => {
				var _applied$current$wrap, _applied$current;
				return (_applied$current$wrap = (_applied$current = applied.current)[wrapped.handlers[event.type]]) === null || _applied$current$wrap === void 0 ? void 0 : _applied$current$wrap.call(_applied$current, event);
			};
			for (const type of events) target.addEventListener(type, relay);
			return () => events.forEach((type) => target.removeEventListener(type, relay));
		}, []);
		useCommit(() => {
			const before = applied.current;
			applied.current = props;
			applyProps(wrapped, element.current, props, before);
		});
		onRender === null || onRender === void 0 || onRender(props);
		const _ref = props, { className, children } = _ref, rest = _objectWithoutProperties(_ref, _excluded);
		for (const key of [...wrapped.props, ...Object.values(wrapped.handlers)]) delete rest[key];
		for (const key of Object.keys(rest)) if (rest[key] === false && !SPELLS_FALSE.test(key)) delete rest[key];
		const link = (_wrapped$standIn = wrapped.standIn) === null || _wrapped$standIn === void 0 ? void 0 : _wrapped$standIn.call(wrapped, props);
		return createElement(wrapped.tag, _objectSpread2(_objectSpread2({}, rest), {}, {
			class: className,
			ref: element
		}), link && createElement("a", { href: link.href }, link.text), children);
	});
	component.displayName = name;
	return component;
}
// www/frameworks/batch-react.ts
/** `<invoice-list>` for React. Its ref is the element. */
const InvoiceList = reactComponent("InvoiceList", LIST);
export { InvoiceList, InvoiceList as default };
