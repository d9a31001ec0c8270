// Answers the engine's needs for recognised text, one picture at a time.
import { abortError, messageOf } from '../../api/errors.js';
import type { Answer, CallName, CallOf, ValueOf } from '../protocol.js';
import { Recognizer } from './recognizer.js';
import { recognition } from './settings.js';

/** The workers hold a few hundred megabytes, so they end when no picture has come for this long. */
const IDLE_MS = 10_000;

interface Caller {
  call<Name extends CallName>(call: CallOf<Name>): Promise<Answer<ValueOf<Name>>>;
}

interface Job {
  engine: Caller;
  need: string;
  /** The calls that wait for it. With none left it is dropped. */
  waiting: number;
  isSkipped?: boolean;
  /** False if it failed, and may be tried again. */
  done?: Promise<boolean>;
}

const jobs = new Set<Job>();
let queue: Promise<unknown> = Promise.resolve();
let running: Job | undefined;
let recognizer: Recognizer | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

const jobsOf = (id: number): Job[] => [...jobs].filter(({ need }) => need.startsWith(`ocr:${id}:`));

recognition.onClose = (id) => jobsOf(id).forEach(drop);
recognition.skip = (id) =>
  jobsOf(id).forEach((job) => {
    job.isSkipped = true;
    if (job === running) recognizer?.end();
  });

function drop(job: Job): void {
  jobs.delete(job);
  if (job === running) recognizer?.end();
}

/** The lines of the job's picture, or `!` and the cause. */
async function linesOf(job: Job): Promise<string> {
  const [id, index, picture] = job.need.split(':').slice(1).map(Number);
  const { value, bytes } = await job.engine.call({ name: 'picture_to_recognize', args: [id, index, picture] });
  const { settings } = recognition;
  if (!settings || !jobs.has(job) || job.isSkipped) return '';
  if (recognizer?.models !== settings.models) recognizer?.end();
  if (!recognizer || recognizer.isEnded) recognizer = new Recognizer(settings.models);
  running = job;
  const tell = (share: number): void => {
    const progress = { page: index + 1, share };
    recognition.latest = [id, progress];
    recognition.listeners.forEach((listener) => listener(id, progress));
    settings.onProgress?.(progress);
  };
  tell(0);
  return recognizer
    .recognize(bytes.buffer, value, tell)
    .catch((cause) => (job.isSkipped ? '' : `!Text could not be recognised: ${messageOf(cause)}.`))
    .finally(() => tell(1));
}

async function run(job: Job): Promise<boolean> {
  const lines = jobs.has(job) ? await linesOf(job) : '';
  if (jobs.has(job)) await job.engine.call({ name: 'provide', args: [job.need, new TextEncoder().encode(lines)] });
  return !lines.startsWith('!');
}

function start(engine: Caller, need: string): Job {
  const job: Job = { engine, need, waiting: 0 };
  jobs.add(job);
  clearTimeout(idleTimer);
  job.done = queue
    .then(() => run(job))
    .finally(() => {
      jobs.delete(job);
      running = undefined;
      clearTimeout(idleTimer);
      if (jobs.size > 0) return;
      idleTimer = setTimeout(() => recognizer?.end(), IDLE_MS);
      // In Node the timer must not keep the process alive.
      (idleTimer as { unref?(): void }).unref?.();
    });
  queue = job.done.catch(() => undefined);
  return job;
}

/** Resolves when the engine should be asked again: with false if recognition failed. */
export function recognize(engine: Caller, need: string, signal?: AbortSignal): Promise<boolean> {
  if (signal?.aborted) return Promise.reject(abortError());
  const job = [...jobs].find((known) => known.engine === engine && known.need === need) ?? start(engine, need);
  job.waiting++;
  return new Promise((resolve, reject) => {
    const leave = (): void => {
      if (--job.waiting === 0) drop(job);
      reject(abortError());
    };
    signal?.addEventListener('abort', leave);
    job.done!.then(resolve, reject).then(() => signal?.removeEventListener('abort', leave));
  });
}
