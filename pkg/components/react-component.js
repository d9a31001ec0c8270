import { createElement, forwardRef, useEffect, useImperativeHandle, useLayoutEffect, useRef, useState } from "react";
import { a as pagesUpTo, n as applyProps, s as watchPages, t as _objectSpread2 } from "./objectSpread2-Cm8CyW1o.js";
import { t as _objectWithoutProperties } from "./objectWithoutProperties-Cm0lJIoC.js";
// www/frameworks/react-component.ts
const _excluded = [
	"className",
	"children",
	"renderPage"
];
const useCommit = typeof document === "undefined" ? useEffect : useLayoutEffect;
/** For these attributes, "false" is a value. Any other is true by being there. */
const SPELLS_FALSE = /^(aria-|data-|draggable$|spellCheck$|contentEditable$)/;
function pageSlots(count, renderPage) {
	return pagesUpTo(count).map((page) => {
		const content = renderPage({ page });
		return content ? createElement("div", {
			key: page,
			slot: `page-${page}`
		}, content) : null;
	});
}
/** The component of an element, which is also its ref. `onRender` may give hints to the server. */
function reactComponent(name, wrapped, onRender) {
	const component = forwardRef((props, ref) => {
		var _wrapped$standIn;
		const element = useRef(null);
		const applied = useRef({});
		const [pages, setPages] = useState(0);
		useImperativeHandle(ref, () => element.current, []);
		useCommit(() => watchPages(wrapped, element.current, setPages), []);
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
		const _ref = props, { className, children, renderPage } = _ref, rest = _objectWithoutProperties(_ref, _excluded);
		for (const key of [...wrapped.props, ...Object.values(wrapped.handlers)]) delete rest[key];
		for (const key of Object.keys(rest)) if (rest[key] === false && !SPELLS_FALSE.test(key)) delete rest[key];
		const link = (_wrapped$standIn = wrapped.standIn) === null || _wrapped$standIn === void 0 ? void 0 : _wrapped$standIn.call(wrapped, props);
		return createElement(wrapped.tag, _objectSpread2(_objectSpread2({}, rest), {}, {
			class: className,
			ref: element
		}), link && createElement("a", { href: link.href }, link.text), children, renderPage ? pageSlots(pages, renderPage) : null);
	});
	component.displayName = name;
	return component;
}
export { reactComponent };
