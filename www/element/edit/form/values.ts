import type { Edits, FieldValue, FormField, Widget } from '../../../api/types.js';
import { isEqual, objectOf, withoutFields } from '../data.js';

/** One place of a field. */
export interface Stop {
  field: FormField;
  widget: Widget;
}

/** An input over a widget. */
export interface Control {
  input: HTMLElement;
  /** What is drawn beside it, such as a tick. */
  extras?: Element[];
  show(value: FieldValue): void;
}

export const takesValue = ({ type }: FormField): boolean => type !== 'button' && type !== 'signature';
export const isFillable = (field: FormField): boolean => takesValue(field) && !field.readOnly;

export const isEmpty = (value: FieldValue): boolean =>
  typeof value === 'string' ? !value.trim() : !value || (Array.isArray(value) && value.length === 0);

export const valueOf = ({ fields }: Edits, { name, value }: FormField): FieldValue =>
  Object.prototype.hasOwnProperty.call(fields, name) ? fields[name] : value;

/** A value that is the file's own again is no edit. */
export function withValues(edits: Edits, values: [FormField, FieldValue][]): Edits {
  const others = withoutFields(edits, new Set(values.map(([{ name }]) => name))).fields;
  const changed = values.filter(([field, value]) => !isEqual(value, field.value));
  return { ...edits, fields: { ...others, ...objectOf(changed.map(([{ name }, value]) => [name, value])) } };
}

/** By page, and within a page in its tab order. */
export function stopsOf(fields: FormField[]): Stop[] {
  const stops = fields.flatMap((field) => field.widgets.map((widget) => ({ field, widget })));
  return stops.sort(({ widget: one }, { widget: other }) => one.page - other.page || one.tabIndex - other.tabIndex);
}
