import type { ViewerError } from '../api/errors.js';
import type { Engine, withEngine } from './engine.js';
import type { Answer } from './protocol.js';

/** A PDF that is being written in the engine. */
export interface Draft {
  id: number;
  engine: Engine;
  /** Makes an answer's bytes the next part of the file. */
  append(answer: Answer): void;
}

let lastId = 0;

/**
 * Gives the file that `write` makes. If another's call brings the engine down, `write` starts again on the next.
 * The caller brings its `withEngine`, since the command loads the entry once for each core, and this script only once.
 */
export function writeDraft(run: typeof withEngine, write: (draft: Draft) => Promise<void>): Promise<Blob> {
  return run(async (engine) => {
    const id = ++lastId;
    const parts: Blob[] = [];
    // An engine with no document open may be let go, and the draft with it.
    engine.countDocument(1);
    try {
      await write({ id, engine, append: ({ bytes }) => void parts.push(new Blob([bytes])) });
      return new Blob(parts, { type: 'application/pdf' });
    } catch (error) {
      const discarding = engine.call({ name: 'discard_draft', args: [id] });
      // A new engine knows nothing of this draft. The call to the old one is then interrupted, which starts it again.
      await ((error as ViewerError).code === 'aborted' ? discarding : discarding.catch(() => undefined));
      throw error;
    } finally {
      engine.countDocument(-1);
    }
  });
}
