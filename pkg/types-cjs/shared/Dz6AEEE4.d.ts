import { a as ThumbnailAttributes, c as ThumbnailProperties, d as ThumbnailEvents } from './8cuLEy3L.js';

type ThumbnailProps = Partial<ThumbnailAttributes & ThumbnailProperties>;
type ThumbnailHandlers = {
    [Name in keyof ThumbnailEvents as `on${Capitalize<Name>}`]?: (event: CustomEvent<ThumbnailEvents[Name]>) => void;
};

export type { ThumbnailProps as T, ThumbnailHandlers as a };
