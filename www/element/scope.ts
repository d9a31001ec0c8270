/** Things to undo together, when whatever they belong to ends. */
export class Scope {
  ended = false;
  private readonly undoings = new Set<() => void>();

  /** It ends with its parent at the latest. */
  constructor(parent?: Scope) {
    const end = (): void => this.end();
    parent?.onEnd(end);
    this.onEnd(() => parent?.undoings.delete(end));
  }

  onEnd(undo: () => void): void {
    if (this.ended) undo();
    else this.undoings.add(undo);
  }

  listen<E extends Event>(
    target: EventTarget,
    type: string,
    handle: (event: E) => void,
    options?: AddEventListenerOptions,
  ): void {
    target.addEventListener(type, handle as EventListener, options);
    this.onEnd(() => target.removeEventListener(type, handle as EventListener, options));
  }

  end(): void {
    const undoings = [...this.undoings].reverse();
    this.ended = true;
    this.undoings.clear();
    for (const undo of undoings) undo();
  }
}
