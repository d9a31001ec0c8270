import { pause, within } from '../../assets/timing.js';

const DOUBLE_TAP_MS = 500;
/** Work that takes longer than this may be stuck, so another tap starts it again. */
const PATIENCE_MS = 5000;

/**
 * Gives a function that starts work, unless a double tap or an impatient one has started it already. Work is the same
 * if all its `keys` are.
 */
export function onePerTap(): (keys: unknown[], work: () => Promise<unknown>) => void {
  let started: unknown[] | undefined;
  return (keys, work) => {
    if (started?.every((key, index) => key === keys[index])) return;
    started = keys;
    // The work shows its own failures.
    const ended = within(PATIENCE_MS, work()).catch(() => undefined);
    void Promise.all([ended, pause(DOUBLE_TAP_MS)]).then(() => started === keys && (started = undefined));
  };
}
