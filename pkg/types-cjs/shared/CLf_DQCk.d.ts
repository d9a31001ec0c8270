import { d as ListAttributes, e as ListProperties, a as ListEvents } from './Ba9cxsp6.js';

type ListProps = Partial<ListAttributes & ListProperties>;
declare const HANDLERS: {
    readonly progress: "onProgress";
    readonly load: "onLoad";
    readonly change: "onChange";
    readonly error: "onError";
    readonly download: "onDownload";
};
type ListHandlers = {
    [Name in keyof ListEvents as (typeof HANDLERS)[Name]]?: (event: CustomEvent<ListEvents[Name]>) => void;
};

export type { ListProps as L, ListHandlers as a };
