import { d as ViewerAttributes, V as ViewerProperties } from './BNqulu3l.js';

type ViewerProps = Partial<ViewerAttributes & ViewerProperties>;
/** The React prop of each event. */
declare const HANDLERS: {
    readonly load: "onLoad";
    readonly error: "onError";
    readonly warning: "onWarning";
    readonly progress: "onProgress";
    readonly pagechange: "onPageChange";
    readonly zoomchange: "onZoomChange";
    readonly pagerendered: "onPageRendered";
    readonly findchange: "onFindChange";
    readonly panelchange: "onPanelChange";
    readonly fullscreentoggle: "onFullscreenToggle";
    readonly pageclick: "onPageClick";
    readonly highlightclick: "onHighlightClick";
    readonly reachend: "onReachEnd";
    readonly passwordrequest: "onPasswordRequest";
    readonly download: "onDownload";
    readonly edit: "onEdit";
    readonly toolchange: "onToolChange";
};
type Kebab<Name extends string> = Name extends `${infer First}${infer Rest}` ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Kebab<Rest>}` : '';
/** The attributes under the names that they have in markup. */
type TagAttributes<Attributes = ViewerAttributes> = {
    [Name in keyof Attributes & string as Kebab<Name>]?: number extends Attributes[Name] ? Attributes[Name] | `${number}` : Attributes[Name];
};

export { HANDLERS as H };
export type { TagAttributes as T, ViewerProps as V };
