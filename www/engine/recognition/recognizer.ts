// The recognition workers, with their models.
import { messageOf } from '../../api/errors.js';
import { assetUrl, hasWholePackage, isNode } from '../../assets/address.js';
import { platform } from '../../assets/platform.js';
import { engineFolder } from '../variant.js';
import { RecognitionThread } from './thread.js';

/** Finding the lines takes about this share of one picture's time. */
const FINDING = 0.35;
const STOPPED = 'it was stopped';

export class Recognizer {
  isEnded = false;
  /** The first finds the lines. Where there is a second core, a second one helps to read them. */
  private threads: RecognitionThread[] = [];
  private loading?: Promise<unknown>;

  constructor(readonly models: string) {}

  /** Gives the lines in the form that the engine takes. Any failure ends the workers. */
  async recognize(rgba: ArrayBuffer, size: number[], onShare: (share: number) => void): Promise<string> {
    try {
      await (this.loading ??= this.load());
      await Promise.all(this.threads.map((thread) => thread.ask({ name: 'show', inputs: [rgba], numbers: size })));
      const boxes: number[][] = JSON.parse(await this.threads[0].ask({ name: 'find_lines' }));
      const lines: string[] = [];
      let next = 0;
      const work = async (thread: RecognitionThread): Promise<void> => {
        for (let at = next++; at < boxes.length; at = next++) {
          onShare(FINDING + ((1 - FINDING) * at) / boxes.length);
          lines[at] = await thread.ask({ name: 'read_line', numbers: boxes[at] });
        }
      };
      await Promise.all(this.threads.map(work));
      return lines.join('');
    } catch (error) {
      this.end();
      throw error;
    }
  }

  /** Frees its memory, and is the only way to stop it in the middle of a picture. */
  end(): void {
    this.isEnded = true;
    this.threads.forEach((thread) => thread.end(STOPPED));
  }

  private async load(): Promise<void> {
    if (engineFolder() !== ENGINE_FILES.simd)
      throw new Error('this browser has no WebAssembly SIMD, which needs Chromium 91 or iOS 16.6');
    const host = await platform();
    const { read } = host;
    const file = (url: string): Promise<ArrayBuffer> =>
      read(url).catch((cause) => {
        throw new Error(`${url} did not load: ${messageOf(cause)}. Run \`npx fapiao-viewer fetch-models FOLDER\``);
      });
    // So that it adds nothing to an app's build, the runtime is served from beside the models.
    const served = (): Promise<ArrayBuffer> => file(this.models + ENGINE_FILES.ocr);
    const [runtime, detector, ...reader] = await Promise.all([
      hasWholePackage() ? read(await assetUrl(`pkg/ocr/${ENGINE_FILES.ocr}`)).catch(served) : served(),
      ...['det', 'rec'].map((model) => file(`${this.models}${model}/inference.onnx`)),
      // A model may list its characters itself. If it does not, the runtime names this file as missing.
      read(`${this.models}rec/inference.yml`).catch(() => new ArrayBuffer(0)),
    ]);
    const script = await assetUrl(isNode ? 'pkg/node-ocr-worker.js' : 'pkg/ocr-worker.js');
    if (this.isEnded) throw new Error(STOPPED);
    const detectors = host.cores() > 1 ? [detector, new ArrayBuffer(0)] : [detector];
    this.threads = detectors.map(() => new RecognitionThread(host, script));
    const load = (thread: RecognitionThread, at: number): Promise<string> =>
      thread.ask({ name: 'load', inputs: [runtime, detectors[at], ...reader] });
    await Promise.all(this.threads.map(load));
  }
}
