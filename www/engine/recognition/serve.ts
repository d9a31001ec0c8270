// The worker's side: it runs src/ocr.
import type { FromRecognizer, ToRecognizer } from './protocol.js';

interface Exports {
  memory: WebAssembly.Memory;
  input(length: number): number;
  load(): void;
  recognize(width: number, height: number): void;
}

export function serveRecognition(post: (message: FromRecognizer) => void): (message: ToRecognizer) => void {
  let wasm: Exports;
  const host = {
    progress: (share: number): void => post({ share }),
    answer(isError: boolean, address: number, length: number): void {
      const text = new TextDecoder().decode(new Uint8Array(wasm.memory.buffer, address, length));
      post(isError ? { error: text } : { text });
    },
  };

  function give(bytes: ArrayBuffer): void {
    const address = wasm.input(bytes.byteLength);
    new Uint8Array(wasm.memory.buffer, address).set(new Uint8Array(bytes));
  }

  async function handle(message: ToRecognizer): Promise<void> {
    if ('rgba' in message) {
      give(message.rgba);
      return wasm.recognize(message.width, message.height);
    }
    const [runtime, ...models] = message.load;
    const instance = await WebAssembly.instantiate(await WebAssembly.compile(runtime), { host });
    wasm = instance.exports as unknown as Exports;
    models.forEach(give);
    wasm.load();
  }

  return (message) => void handle(message).catch((error) => post({ error: `the recogniser stopped (${error})` }));
}
