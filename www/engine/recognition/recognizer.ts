// The page's side of the recognition worker, with its models.
import { messageOf } from '../../api/errors.js';
import { assetUrl, hasWholePackage, isNode } from '../../assets/address.js';
import { platform, type WorkerPort } from '../../assets/platform.js';
import { engineFolder } from '../variant.js';
import type { FromRecognizer, ToRecognizer } from './protocol.js';

export class Recognizer {
  isEnded = false;
  private port?: WorkerPort<ToRecognizer>;
  private listener?: (message: FromRecognizer) => void;
  private loading?: Promise<unknown>;

  constructor(readonly models: string) {}

  /** Gives the lines in the form that the engine takes. Any failure ends the worker. */
  async recognize(picture: ToRecognizer & { rgba: ArrayBuffer }, onShare: (share: number) => void): Promise<string> {
    try {
      await (this.loading ??= this.load());
      return await this.ask(picture, [picture.rgba], onShare);
    } catch (error) {
      this.end();
      throw error;
    }
  }

  /** Frees its memory, and is the only way to stop it in the middle of a picture. */
  end(): void {
    this.isEnded = true;
    this.port?.terminate();
    this.listener?.({ error: 'it was stopped' });
  }

  private async load(): Promise<void> {
    if (engineFolder() !== ENGINE_FILES.simd)
      throw new Error('this browser has no WebAssembly SIMD, which needs Chromium 91 or iOS 16.6');
    const { read, startWorker } = await platform();
    const file = (url: string): Promise<ArrayBuffer> =>
      read(url).catch((cause) => {
        throw new Error(`${url} did not load: ${messageOf(cause)}. Run \`npx fapiao-viewer fetch-models FOLDER\``);
      });
    // So that it adds nothing to an app's build, the runtime is served from beside the models.
    const served = (): Promise<ArrayBuffer> => file(this.models + ENGINE_FILES.ocr);
    const load = await Promise.all([
      hasWholePackage() ? read(await assetUrl(`pkg/ocr/${ENGINE_FILES.ocr}`)).catch(served) : served(),
      ...['det', 'rec'].map((model) => file(`${this.models}${model}/inference.onnx`)),
      // A model may list its characters itself. If it does not, the runtime names this file as missing.
      read(`${this.models}rec/inference.yml`).catch(() => new ArrayBuffer(0)),
    ]);
    const script = await assetUrl(isNode ? 'pkg/node-ocr-worker.js' : 'pkg/ocr-worker.js');
    if (this.isEnded) return;
    this.port = startWorker<ToRecognizer, FromRecognizer>(script, {
      onMessage: (message) => this.listener?.(message),
      onError: () => this.listener?.({ error: `its worker ${script} did not load, or ran out of memory` }),
    });
    await this.ask({ load }, load);
  }

  private ask(message: ToRecognizer, transfer: ArrayBuffer[], onShare?: (share: number) => void): Promise<string> {
    return new Promise((resolve, reject) => {
      if (this.isEnded) throw new Error('it was stopped');
      this.listener = (reply) => {
        if ('share' in reply) return onShare?.(reply.share);
        this.port!.setBusy?.(false);
        if ('text' in reply) resolve(reply.text);
        else reject(new Error(reply.error));
      };
      this.port!.setBusy?.(true);
      this.port!.post(message, transfer);
    });
  }
}
