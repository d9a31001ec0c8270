import { pause, within } from '../../assets/timing.js';

const DOUBLE_TAP_MS = 500;
/** Work that takes longer than this may be stuck, so another tap starts it again. */
const PATIENCE_MS = 5000;

/** Gives a function that starts work, unless a double tap or an impatient one has started that same work already. */
export function onePerTap(): (key: unknown, work: () => Promise<unknown>) => void {
  const started = new Set<unknown>();
  return (key, work) => {
    if (started.has(key)) return;
    started.add(key);
    // The work shows its own failures.
    const ended = within(PATIENCE_MS, work()).catch(() => undefined);
    void Promise.all([ended, pause(DOUBLE_TAP_MS)]).then(() => started.delete(key));
  };
}
