// One widget's place on the page, with the control that suits its field.
import type { FieldValue } from '../../../api/types.js';
import { h, setAttributes } from '../../dom.js';
import { boundsOf, contains, FONT_SIZE, layOn, layText, middleOf, TYPE_PIXELS } from '../geometry.js';
import type { Session } from '../session.js';
import { sign } from '../tools/sign.js';
import { boxControl, listControl } from './chosen.js';
import { resetFields } from './reset.js';
import { fontSizeOf, typedControl } from './typed.js';
import { isEmpty, takesValue, valueOf, withValues, type Control, type Stop } from './values.js';

export interface WidgetView {
  box: HTMLElement;
  input: HTMLElement;
  draw(): void;
}

/** Whether the reader can do anything with it. */
export function isLive(session: Session, { field }: Stop): boolean {
  if (field.readOnly) return false;
  return field.type === 'signature' ? !field.value && session.may('ink') : session.may('forms');
}

function pushButton(session: Session, { field }: Stop): Control {
  const input = h('button', { type: 'button' });
  input.onclick = () =>
    field.resets ? resetFields(session, field.resets) : session.context.store.set({ notice: { word: 'buttonInert' } });
  return { input, show: () => undefined };
}

/** The place for a digital signature is where a drawn one belongs too. The field itself stays unsigned. */
function signButton(session: Session, { widget }: Stop): Control {
  const input = session.context.language.text(h('button.sign-here', { type: 'button' }), 'toolSign');
  input.onclick = () => void sign(session, widget);
  function show(): void {
    const { marks } = session.work.state.shown;
    const isUsed = marks.some((mark) => mark.page === widget.page && contains(widget.rect, middleOf(boundsOf(mark))));
    input.parentElement!.classList.toggle('used', isUsed);
  }
  return { input, show };
}

function controlOf(session: Session, stop: Stop): Control {
  const { field, widget } = stop;
  const enter = (value: FieldValue, run?: object): void =>
    session.change({ edits: withValues(session.edits, [[field, value]]), place: widget, run });
  if (field.type === 'button') return pushButton(session, stop);
  if (field.type === 'signature') return signButton(session, stop);
  if (field.type === 'checkbox' || field.type === 'radio') return boxControl(stop, enter);
  if (field.type !== 'text' && !field.editable) return listControl(stop, enter);
  const control = typedControl(stop, enter);
  // Before the first letter, so that the question does not break into a word.
  control.input.addEventListener('click', () => isLive(session, stop) && void session.agree('fields'));
  return control;
}

function nameOf({ field, widget }: Stop): string {
  const option = widget.onValue !== null && field.options.find(({ value }) => value === widget.onValue);
  const name = (field.type === 'button' && widget.caption) || field.label || field.name;
  return option ? `${name}: ${option.label}` : name;
}

export function viewOf(session: Session, stop: Stop): WidgetView {
  const { field, widget } = stop;
  const { language } = session.context;
  const { input, extras = [], show } = controlOf(session, stop);
  const box = h(`div.widget.editing.for-${field.type}`, {}, input, ...extras);
  const isOpen = isLive(session, stop);
  const isTyped = input.matches('textarea, [type=text], [type=password]');
  const isRequired = field.required && takesValue(field);
  // The page itself shows the value of a read-only field, and this is for screen readers.
  box.classList.toggle('fixed', field.readOnly);
  box.classList.toggle('live', isOpen);
  Object.assign(box.style, { color: widget.color, textAlign: widget.align });
  setAttributes(input, { part: 'field', required: isRequired ? '' : undefined });
  if (!isOpen) setAttributes(input, isTyped ? { readonly: '', tabindex: -1 } : { disabled: '' });
  language.bind(box, () => {
    const prefix = field.type === 'signature' ? `${language.say('toolSign')}: ` : '';
    const caveat = field.password ? language.say('passwordNotSaved') : field.scripted && language.say('formScripts');
    setAttributes(input, { 'aria-label': prefix + nameOf(stop), title: caveat || field.label || undefined });
  });

  let drawn: unknown[] = [];
  function draw(): void {
    const { shown, showsMissing } = session.work.state;
    const value = valueOf(shown, field);
    show(value);
    if (drawn[0] === value && drawn[1] === showsMissing) return;
    drawn = [value, showsMissing];
    const text = (input as HTMLSelectElement).selectedOptions?.[0]?.label ?? (input as HTMLInputElement).value;
    const size = takesValue(field) ? fontSizeOf(stop, text) : FONT_SIZE;
    if (field.multiline) layText(box, widget.rect, widget.rotation, size, input);
    else layOn(box, widget.rect, widget.rotation, size / TYPE_PIXELS);
    const isMissing = isOpen && isRequired && isEmpty(value);
    box.classList.toggle('missing', isMissing);
    if (takesValue(field)) setAttributes(input, { 'aria-invalid': Boolean(isMissing && showsMissing) });
  }
  return { box, input, draw };
}
