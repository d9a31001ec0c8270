import type { FieldValue, FormField } from '../../../api/types.js';
import { isEqual } from '../data.js';
import { ask } from '../dialog.js';
import type { Session } from '../session.js';
import { isFillable, valueOf, withValues } from './values.js';

/** Gives the named fields, or all, their default values, once the reader has confirmed it. */
export async function resetFields(session: Session, names?: string[]): Promise<void> {
  const named = names && new Set(names);
  const values = session.fields
    .filter((field) => isFillable(field) && (!named || named.has(field.name)))
    .filter((field) => !isEqual(valueOf(session.edits, field), field.defaultValue))
    .map((field): [FormField, FieldValue] => [field, field.defaultValue]);
  const question = { title: 'resetForm', text: 'resetQuestion', yes: 'reset' } as const;
  if (values.length > 0 && (await ask(session.context, session.scope, question)))
    session.change({ edits: withValues(session.edits, values) });
}
