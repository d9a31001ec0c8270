// The page's side of one recognition worker.
import type { Platform, WorkerPort } from '../../assets/platform.js';
import type { FromRecognizer, ToRecognizer } from './protocol.js';

export class RecognitionThread {
  private readonly port: WorkerPort<ToRecognizer>;
  private listener?: (message: FromRecognizer) => void;
  private failure?: string;

  constructor({ startWorker }: Platform, script: string) {
    this.port = startWorker<ToRecognizer, FromRecognizer>(script, {
      onMessage: (message) => this.listener?.(message),
      onError: () => this.end(`its worker ${script} did not load, or ran out of memory`),
    });
  }

  /** One call at a time. */
  ask(message: ToRecognizer): Promise<string> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw new Error(this.failure);
      this.listener = (reply) => {
        this.port.setBusy?.(false);
        if ('text' in reply) resolve(reply.text);
        else reject(new Error(reply.error));
      };
      this.port.setBusy?.(true);
      this.port.post(message, []);
    });
  }

  end(cause: string): void {
    this.failure ??= cause;
    this.port.terminate();
    this.listener?.({ error: this.failure });
  }
}
