// The worker's side: it runs src/ocr.
import type { FromRecognizer, ToRecognizer } from './protocol.js';

interface Exports extends Record<ToRecognizer['name'], (...numbers: number[]) => void> {
  memory: WebAssembly.Memory;
  input(length: number): number;
}

export function serveRecognition(post: (message: FromRecognizer) => void): (message: ToRecognizer) => void {
  let wasm: Exports;
  const host = {
    answer(isError: boolean, address: number, length: number): void {
      const text = new TextDecoder().decode(new Uint8Array(wasm.memory.buffer, address, length));
      post(isError ? { error: text } : { text });
    },
  };

  function give(bytes: ArrayBuffer): void {
    const address = wasm.input(bytes.byteLength);
    new Uint8Array(wasm.memory.buffer, address).set(new Uint8Array(bytes));
  }

  async function handle({ name, inputs = [], numbers = [] }: ToRecognizer): Promise<void> {
    if (name === 'load') {
      const instance = await WebAssembly.instantiate(await WebAssembly.compile(inputs.shift()!), { host });
      wasm = instance.exports as unknown as Exports;
    }
    inputs.forEach(give);
    wasm[name](...numbers);
  }

  return (message) => void handle(message).catch((error) => post({ error: `the recogniser stopped (${error})` }));
}
