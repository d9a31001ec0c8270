import type { Frame } from './frame.js';
import type { Language } from './language/index.js';
import type { ViewerStore } from './state/model.js';

/** What every part of the viewer is given: the store, and the places in which to draw. */
export interface Context {
  store: ViewerStore;
  frame: Frame;
  language: Language;
  /** Holds the toolbar and the strips. */
  header: HTMLElement;
  /** Between the toolbar and the body. */
  strips: HTMLElement;
  /** The stage, with the panels beside it. */
  body: HTMLElement;
  /** Holds the pages, and whatever stands in for them. */
  stage: HTMLElement;
}
