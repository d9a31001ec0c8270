import type { Doc, FetchAllOptions, Warning } from '../../api/types.js';
import type { Handle } from '../../engine/handle.js';
/** What a file that is read by ranges has beside its bytes, which have gaps until it is complete. */
export interface PartialFile {
    readonly isComplete: boolean;
    /** Whether the server has changed or withdrawn it, so that only a new start can help. */
    readonly isGone: boolean;
    fetchAll(options?: FetchAllOptions): Promise<void>;
    createHandle(password: string, report: (warnings: Warning[]) => void): Handle;
    /** Gives a document that was made on that handle its `fetchAll`. */
    adapt(doc: Doc, handle: Handle): void;
}
