import type { Settings, Source } from '../api/types.js';
/** Changes the given settings for every viewer and document. */
export declare function configure({ assetsBase, deviceFonts }: Settings): void;
/** Uses a TTF, OTF or TTC file wherever a document names one of `names` without embedding it. */
export declare function registerFont(names: string[], source: Source): Promise<void>;
/** Fetches and starts the engine ahead of the first document. */
export declare function preload(): Promise<void>;
