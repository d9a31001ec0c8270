import type { ViewerError } from '../api/errors.js';
import type { Engine, withEngine } from './engine.js';

/** A PDF that is being written in the engine. */
export interface Draft {
  id: number;
  engine: Engine;
  /** Makes an answer's bytes the next part of the file. */
  append(answer: { bytes: Uint8Array<ArrayBuffer> | Blob }): void;
}

/** A Blob may go to disk, but each costs a message to the browser, so short answers are gathered first. */
const BYTES_TO_A_BLOB = 2 ** 20;

let lastId = 0;

/**
 * Gives the file that `write` makes. If another's call brings the engine down, `write` starts again on the next.
 * The caller brings its `withEngine`, since the command loads the entry once for each core, and this script only once.
 */
export function writeDraft(run: typeof withEngine, write: (draft: Draft) => Promise<void>): Promise<Blob> {
  return run(async (engine) => {
    const id = ++lastId;
    const parts: Blob[] = [];
    const gathered: BlobPart[] = [];
    let gatheredBytes = 0;
    const append: Draft['append'] = ({ bytes }) => {
      gathered.push(bytes);
      gatheredBytes += 'size' in bytes ? 0 : bytes.length;
      if (gatheredBytes < BYTES_TO_A_BLOB) return;
      parts.push(new Blob(gathered.splice(0)));
      gatheredBytes = 0;
    };
    // An engine with no document open may be let go, and the draft with it.
    engine.countDocument(1);
    try {
      await write({ id, engine, append });
      return new Blob([...parts, ...gathered], { type: 'application/pdf' });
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
