// The messages between the page and the recognition worker.

export type ToRecognizer =
  /** The runtime, then the detector, the recogniser and its settings. */
  { load: ArrayBuffer[] } | { rgba: ArrayBuffer; width: number; height: number };

export type FromRecognizer = { share: number } | { text: string } | { error: string };
