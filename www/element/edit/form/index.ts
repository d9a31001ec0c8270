// Lays real inputs over a form's fields, and leads the focus through them.
import type { FormField } from '../../../api/types.js';
import type { Scope } from '../../scope.js';
import type { PageView } from '../../view/page.js';
import { layOverPages } from '../layers.js';
import type { Session } from '../session.js';
import { isEmpty, isFillable, stopsOf, takesValue, valueOf, type Stop } from './values.js';
import { isLive, viewOf, type WidgetView } from './widget.js';

/** Safari ends a composition before it reports the key that did so. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

export class Form {
  readonly stops: Stop[];
  private readonly views = new WeakMap<PageView, Map<Stop, WidgetView>>();

  constructor(private readonly session: Session) {
    this.stops = stopsOf(session.fields);
  }

  /** Shows the inputs for as long as `scope` lasts. Without `withValues` there are only the places to sign. */
  show(scope: Scope, withValues: boolean): void {
    const { session } = this;
    const { viewport } = session;
    const shown = this.stops.filter((stop) => (takesValue(stop.field) ? withValues : isLive(session, stop)));
    layOverPages(session, scope, 'form', (layer, page) => {
      const stops = shown.filter(({ widget }) => widget.page === page.number);
      const views = new Map(stops.map((stop) => [stop, viewOf(session, stop)]));
      views.forEach(({ box, input }, stop) => {
        layer.append(box);
        input.addEventListener('keydown', (event) => this.onKey(event, stop));
      });
      this.views.set(page, views);
      if (stops.some(({ field }) => isFillable(field))) page.purpose = 'filling';
      return () => views.forEach(({ draw }) => draw());
    });
    scope.listen(viewport.element, 'keydown', (event: KeyboardEvent) => this.enterOnTab(event));
    scope.onEnd(() => viewport.pages.forEach((page) => (page.purpose = undefined)));
  }

  focus(stop: Stop): void {
    this.session.reveal(stop.widget);
    this.inputOf(stop)?.focus({ preventScroll: true });
  }

  /** The required fields that the reader could fill in and has not, in the order of the pages. */
  missing(): FormField[] {
    const { edits } = this.session;
    const fields = new Set(this.stops.map(({ field }) => field));
    return [...fields].filter((field) => field.required && isFillable(field) && isEmpty(valueOf(edits, field)));
  }

  goToField(name: string): void {
    const stop = this.stops.find(({ field }) => field.name === name);
    if (stop) this.focus(stop);
  }

  private inputOf(stop: Stop): HTMLElement | undefined {
    const page = this.session.viewport.pages.get(stop.widget.page - 1);
    return page && !page.element.hidden ? this.views.get(page)?.get(stop)?.input : undefined;
  }

  /** A group of radio buttons is one stop: the button that is on, if there is one. */
  private isTabStop(stop: Stop): boolean {
    const { field, widget } = stop;
    const value = valueOf(this.session.edits, field);
    const isPassed = field.type === 'radio' && widget.onValue !== value;
    return isLive(this.session, stop) && !(isPassed && field.widgets.some(({ onValue }) => onValue === value));
  }

  private beside(from: Stop, backward: boolean): Stop | undefined {
    const index = this.stops.indexOf(from);
    const further = backward ? this.stops.slice(0, index).reverse() : this.stops.slice(index + 1);
    return further.find((stop) => this.isTabStop(stop) && !(stop.field === from.field && from.field.type === 'radio'));
  }

  /** The browser's own Tab serves as long as the next field is in the DOM. */
  private onKey(event: KeyboardEvent, from: Stop): void {
    const isEnter = event.key === 'Enter' && (event.target as Element).matches('[enterkeyhint]');
    if ((event.key !== 'Tab' && !isEnter) || isComposing(event)) return;
    const next = this.beside(from, event.shiftKey);
    if (next && (isEnter || !this.inputOf(next))) {
      event.preventDefault();
      this.focus(next);
    } else if (isEnter) this.session.viewport.element.focus({ preventScroll: true });
  }

  /** From the pages themselves, Tab leads to the first field from the current page on. */
  private enterOnTab(event: KeyboardEvent): void {
    const { element, index } = this.session.viewport;
    if (event.key !== 'Tab' || event.shiftKey || event.target !== element) return;
    const first = this.stops.find((stop) => stop.widget.page > index && this.isTabStop(stop));
    if (!first) return;
    event.preventDefault();
    this.focus(first);
  }
}
