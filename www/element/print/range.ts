import type { PageRange } from '../api.js';
import type { Context } from '../context.js';
import { attach, h } from '../dom.js';
import { laterWords } from '../language/later.js';
import { Scope } from '../scope.js';
import { fitsOneJob } from './job.js';
import css from './range.css?text';

/** Undefined if the range is empty, or reaches outside the document. */
export function pagesIn(range: PageRange, count: number): number[] | undefined {
  const [from, to] = [range.from ?? 1, range.to ?? count].map(Number);
  const isValid = Number.isInteger(from) && Number.isInteger(to) && from >= 1 && from <= to && to <= count;
  return isValid ? Array.from({ length: to - from + 1 }, (_, index) => from + index) : undefined;
}

/** Asks the reader which pages to print. Undefined if that is cancelled. */
export function askForRange({ store, frame, language, strips }: Context, parent: Scope): Promise<number[] | undefined> {
  const scope = new Scope(parent);
  const { sizes } = store.state;
  const values = { pages: sizes.length };
  frame.addStyles(css);
  language.add(laterWords);
  const [from, to] = (['printFrom', 'printTo'] as const).map((word, index) =>
    language.label(h('input', { inputmode: 'numeric', autocomplete: 'off', value: index ? sizes.length : 1 }), word),
  );
  const complaint = h('p.complaint', { role: 'alert' });
  const submit = language.text(h('button.primary', { part: 'button' }), 'print');
  const cancel = language.textButton('cancel', () => scope.end());
  const question = language.text(h('p'), 'printWhich', values);
  const form = h(
    'form.strip.range',
    { part: 'print' },
    question,
    h('div.group', {}, from, '–', to, submit, cancel),
    complaint,
  );
  form.onkeydown = (event) => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    event.preventDefault();
    scope.end();
  };
  attach(scope, strips, language.label(form, 'print'));
  for (const field of [from, to]) field.onfocus = () => field.select();
  from.focus();

  return new Promise((resolve) => {
    scope.onEnd(() => resolve(undefined));
    form.onsubmit = (event) => {
      event.preventDefault();
      const [first, last] = [from, to].map(({ value }) => Number(value.normalize('NFKC')));
      const pages = pagesIn({ from: first, to: last }, sizes.length);
      const fault = pages ? !fitsOneJob(sizes.slice(first - 1, last)) && 'printTooMany' : 'printBadRange';
      if (fault) return void language.text(complaint, fault, values);
      resolve(pages);
      scope.end();
    };
  });
}
