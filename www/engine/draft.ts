import type { ViewerError } from '../api/errors.js';
import { withEngine, type Engine } from './engine.js';
import type { Answer } from './protocol.js';
import { Interrupted } from './thread.js';

/** A PDF that is being written in the engine. */
export interface Draft {
  id: number;
  engine: Engine;
  /** Makes an answer's bytes the next part of the file. */
  append(answer: Answer): void;
}

let lastId = 0;

/** Gives the file that `write` makes. If another's call brings the engine down, `write` starts again on the next. */
export function writeDraft(write: (draft: Draft) => Promise<void>): Promise<Blob> {
  return withEngine(async (engine) => {
    const id = ++lastId;
    const parts: Blob[] = [];
    // An engine with no document open may be let go, and the draft with it.
    engine.countDocument(1);
    try {
      await write({ id, engine, append: ({ bytes }) => void parts.push(new Blob([bytes])) });
      return new Blob(parts, { type: 'application/pdf' });
    } catch (error) {
      // The document has moved to a new engine, which knows nothing of this draft.
      throw engine.thread.ended && (error as ViewerError).code === 'aborted' ? new Interrupted() : error;
    } finally {
      await engine.call({ name: 'discard_draft', args: [id] }).catch(() => undefined);
      engine.countDocument(-1);
    }
  });
}
