// What the rest of the viewer knows of the script in edit/.
import type { Doc, Edits } from '../../api/types.js';
import type { DownloadResult } from '../../download/types.js';
import type { ViewerDownloadOptions, ViewerMethods } from '../api.js';
import type { Scope } from '../scope.js';

/** The edits of one viewer, whichever document is open. */
export interface Drafts {
  isUnsaved(): boolean;
  markSaved(): void;
}

/** An entry of the toolbar's menu. */
export interface Command {
  label: string;
  path: string;
  run(): void;
}

/** Editing the open document. */
export interface Editor extends Pick<ViewerMethods, 'sign' | 'placeStamp' | 'checkRequired'> {
  step(direction: 'undo' | 'redo'): void;
  commands(): Command[];
  download(options: ViewerDownloadOptions): Promise<DownloadResult | null>;
  /** The document as it would be saved, for as long as `scope` lasts. */
  openEdited(scope: Scope): Promise<Doc>;
}

export const hasEdits = (edits?: Edits): boolean =>
  Boolean(edits?.marks?.length || Object.keys(edits?.fields ?? {}).length);
