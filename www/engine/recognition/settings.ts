// What the host has said about recognition, and who wants to hear of its progress.
import type { RecognitionProgress, RecognitionSettings } from '../../api/types.js';

export const recognition: {
  /** Absent while recognition is off. `models` is an absolute address that ends in a slash. */
  settings?: RecognitionSettings;
  /** Each is told of every document, known by its handle's id. */
  listeners: Set<(id: number, progress: RecognitionProgress) => void>;
  /** The last that they were told. */
  latest?: [id: number, progress: RecognitionProgress];
  /** These two are set once recognition has loaded. */
  onClose?: (id: number) => void;
  /** Leaves the document's waiting pictures without text. */
  skip?: (id: number) => void;
} = { listeners: new Set() };
