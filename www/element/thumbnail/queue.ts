/** Each holds a file and an open document, so this bounds the memory that any number of thumbnails take. */
const AT_ONCE = 4;

export type Job = () => Promise<void>;

const waiting = new Set<Job>();
let running = 0;

function startSome(): void {
  for (const job of waiting) {
    if (running >= AT_ONCE) return;
    waiting.delete(job);
    running++;
    void job().finally(() => {
      running--;
      startSome();
    });
  }
}

/** A job that stops being wanted before its turn is dropped, so a fast scroll fetches little of what it passes. */
export function setWanted(job: Job, isWanted: boolean): void {
  if (isWanted) waiting.add(job);
  else waiting.delete(job);
  startSome();
}
