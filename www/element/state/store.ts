import { Scope } from '../scope.js';

type Handlers<Requests> = Record<keyof Requests, (...args: never[]) => unknown>;

/**
 * State that flows one way. A control asks for a change and draws what it watches, so none needs to know another.
 * Watchers run at once, since the keyboard, the clipboard and full screen are granted only within the tap itself.
 */
export class Store<State extends object, Requests extends Handlers<Requests>, Events> {
  private readonly watchers = new Set<() => void>();
  private readonly handlers = {} as Requests;

  constructor(
    public state: Readonly<State>,
    /** Tells the host, and says whether it let the event pass. */
    readonly emit: <Name extends keyof Events>(name: Name, detail: Events[Name], cancelable?: boolean) => boolean,
  ) {}

  set(change: Partial<State>): void {
    this.replace({ ...this.state, ...change });
  }

  replace(state: State): void {
    this.state = state;
    this.watchers.forEach((check) => check());
  }

  ask<Name extends keyof Requests>(name: Name, ...args: Parameters<Requests[Name]>): ReturnType<Requests[Name]> {
    return this.handlers[name](...args) as ReturnType<Requests[Name]>;
  }

  /** Says how some of the requests are met. */
  answer(handlers: Partial<Requests>): void {
    Object.assign(this.handlers, handlers);
  }

  /** Calls `draw` now, and whenever one of the keys has a new value. */
  watch(keys: (keyof State)[], draw: (state: State) => void, scope?: Scope): void {
    let seen: unknown[] | undefined;
    const check = (): void => {
      if (seen && keys.every((key, at) => Object.is(this.state[key], seen![at]))) return;
      seen = keys.map((key) => this.state[key]);
      draw(this.state);
    };
    if (scope?.ended) return;
    this.watchers.add(check);
    scope?.onEnd(() => this.watchers.delete(check));
    check();
  }

  /** Calls `begin` for each truthy value of a key, with a scope that lasts as long as that value. */
  during<Key extends keyof State>(
    key: Key,
    begin: (value: NonNullable<State[Key]>, scope: Scope) => void,
    parent?: Scope,
  ): void {
    let scope: Scope | undefined;
    const follow = ({ [key]: value }: State): void => {
      scope?.end();
      if (value && value === this.state[key]) begin(value, (scope = new Scope(parent)));
    };
    this.watch([key], follow, parent);
  }
}
