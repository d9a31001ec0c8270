// The form in which a reader types or mends a row's total, date, number and seller, beside its picture.
import { h, setAttributes } from '../../element/dom.js';
import type { Entry } from '../types.js';
import { chosenRow, type Column, type Context } from './model.js';

const FIELDS: Column[] = ['total', 'date', 'number', 'seller'];

const valueOf = (entry: Entry, field: Column): string =>
  (field === 'total' ? entry.total : entry.invoice?.[field]) ?? '';

export function createCorrection({ store, language }: Context): HTMLElement {
  const inputs: Record<Column, HTMLInputElement> = {
    // A phone's decimal keypad has no minus, which a credit note needs.
    total: h('input', { placeholder: '0.00' }),
    date: h('input', { type: 'date' }),
    number: h('input', { inputmode: 'numeric' }),
    seller: h('input'),
  };
  const labels = FIELDS.map((field) => h('label', {}, language.text(h('span'), field), inputs[field]));
  const problem = h('p.problem', { role: 'alert', id: 'problem' });
  const close = (): void => store.set({ isCorrecting: false });
  const restore = language.textButton('restore', () => void apply(FIELDS.map((field) => [field, null])));
  const cancel = language.textButton('cancel', close);
  const save = language.text(h('button.primary', { type: 'submit', part: 'button' }), 'apply');
  const buttons = h('div.buttons', {}, restore, h('span.spacer'), cancel, save);
  const note = language.text(h('p.hint'), 'correctionNote');
  const attributes = { part: 'correction', novalidate: '', autocomplete: 'off' };
  const form = language.label(h('form.correction', attributes, ...labels, problem, note, buttons), 'correct');
  for (const button of [restore, cancel]) button.classList.add('quiet');

  function complain(message: string, field?: string): void {
    problem.textContent = message;
    for (const name of FIELDS) {
      const isWrong = name === field || undefined;
      setAttributes(inputs[name], { 'aria-invalid': isWrong, 'aria-describedby': isWrong && 'problem' });
      if (isWrong) inputs[name].focus();
    }
  }

  async function apply(values: [Column, string | null][]): Promise<void> {
    const fields: Partial<Record<Column, string | null>> = {};
    for (const [field, value] of values) fields[field] = value;
    try {
      if (values.length > 0) await store.ask('correct', store.state.chosen!, fields);
      close();
    } catch (error) {
      if (error instanceof RangeError) complain(error.message, (error as { field?: string }).field);
      else complain(language.say('countFailed'));
    }
  }

  form.onsubmit = (event) => {
    event.preventDefault();
    // A date that is only half typed reads as empty.
    if (inputs.date.validity.badInput) return complain(language.say('dateUnfinished'), 'date');
    const { entry } = chosenRow(store.state)!;
    const changed = FIELDS.filter((field) => inputs[field].value.trim() !== valueOf(entry, field));
    void apply(changed.map((field) => [field, inputs[field].value]));
  };
  form.onkeydown = (event) => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    close();
  };

  store.watch(['isCorrecting'], (state) => {
    const entry = chosenRow(state)?.entry;
    form.hidden = !state.isCorrecting;
    if (!entry || !state.isCorrecting) return;
    for (const field of FIELDS) inputs[field].value = valueOf(entry, field);
    restore.hidden = Object.keys(entry.typed).length === 0;
    complain('');
    inputs.total.focus();
  });
  store.watch(['chosen', 'sheets', 'isPreviewing'], close);
  return form;
}
