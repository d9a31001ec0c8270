import type { Edits, Place, SignatureEffect } from '../../api/types.js';
import { noEdits } from '../state/edits.js';
import { copyOf, isEqual, withoutFields } from './data.js';
import { storable } from './tidy.js';

const MAX_STEPS = 200;

interface Step {
  edits: Edits;
  /** Where the change shows. */
  place?: Place;
}

export interface Change extends Step {
  /** Changes that follow each other with the same `run`, such as the letters of a word, are undone together. */
  run?: object;
}

/** The file that a draft is for, and the way to it once the viewer shows another. */
export interface Origin {
  name?: string;
  mayDownload: boolean;
  save(edits: Edits): Promise<Blob>;
}

/** The edits of one file, with their history. */
export class Draft {
  edits = noEdits();
  saved = this.edits;
  readonly steps: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] };
  /** What the reader has agreed may become of the file's digital signatures. */
  readonly agreed = new Set<SignatureEffect>();
  /** The names of password fields, whose values the host is not given to store. */
  secrets = new Set<string>();
  origin?: Origin;
  private run?: object;

  constructor(
    readonly source: unknown,
    /** The attachment that is shown in place of the source. */
    readonly entry: string | undefined,
  ) {}

  get isUnsaved(): boolean {
    return !isEqual(this.edits, this.saved);
  }

  forHost(): Edits {
    return copyOf({ ...withoutFields(this.edits, this.secrets), marks: this.edits.marks.map(storable) });
  }

  change({ edits, place, run }: Change): void {
    const { undo, redo } = this.steps;
    if (!run || run !== this.run) undo.push({ edits: this.edits, place });
    if (undo.length > MAX_STEPS) undo.shift();
    redo.length = 0;
    [this.edits, this.run] = [edits, run];
    // Such as a text box that was typed in and emptied again.
    if (!isEqual(undo[undo.length - 1].edits, edits)) return;
    undo.pop();
    this.run = undefined;
  }

  /** Gives the step that was taken, if there was one. */
  step(direction: 'undo' | 'redo'): Step | undefined {
    const step = this.steps[direction].pop();
    if (!step) return undefined;
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push({ ...step, edits: this.edits });
    [this.edits, this.run] = [step.edits, undefined];
    return step;
  }

  /** Starts again from edits that the host has. */
  restore(edits: Edits): void {
    this.edits = this.saved = edits;
    this.steps.undo.length = this.steps.redo.length = 0;
    this.run = undefined;
  }
}
