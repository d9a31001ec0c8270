// The messages between the page and a recognition worker.

/** A call of one of the exports of src/ocr/src/wasm.rs. */
export interface ToRecognizer {
  name: 'load' | 'show' | 'find_lines' | 'read_line';
  /** Those of `load` begin with the runtime. */
  inputs?: ArrayBuffer[];
  numbers?: number[];
}

export type FromRecognizer = { text: string } | { error: string };
