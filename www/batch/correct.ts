// Lays what a person typed over an entry. The engine checks each value.
import { ask } from './ledger-calls.js';
import type { Corrections, Entry } from './types.js';

const numberAsRead = ({ uncorrected, invoice }: Entry): string | null | undefined =>
  (uncorrected ?? { invoice }).invoice?.number;

/** Copies that agree are corrected together. A new number on one of them alone would count the invoice twice. */
export function withCorrection(
  entries: Entry[],
  index: number,
  fields: Corrections,
  language: string,
): Promise<Entry[]> {
  const groupOf = (at: number): number => entries[at].duplicateOf ?? entries[at].partOf ?? at;
  const number = numberAsRead(entries[index]);
  const hasCopies = number && !entries[index].marks.some(({ code }) => code === 'copies-differ');
  const isAffected = (at: number): boolean =>
    at === index || Boolean(hasCopies && groupOf(at) === groupOf(index) && numberAsRead(entries[at]) === number);
  return Promise.all(entries.map((entry, at) => (isAffected(at) ? corrected(entry, fields, language) : entry)));
}

async function corrected(entry: Entry, fields: Corrections, language: string): Promise<Entry> {
  const typed: Record<string, string> = {};
  for (const [field, text] of Object.entries({ ...entry.typed, ...fields })) {
    const value = text === undefined ? entry.typed[field as keyof Corrections] : text;
    if (String(value ?? '').trim()) typed[field] = String(value);
  }
  const asRead = entry.uncorrected ?? { invoice: entry.invoice, error: entry.error };
  if (Object.keys(typed).length === 0) return { ...entry, ...asRead, typed, uncorrected: null };

  const { value } = await ask('correct_invoice', { invoice: asRead.invoice, typed }, language);
  if ('Err' in value) throw Object.assign(new RangeError(value.Err.message), { field: value.Err.field });
  const place = entry.unread?.place;
  // The engine is not told of places, and a row that had no invoice is printed from its picture.
  const where = asRead.invoice ? { places: asRead.invoice.places } : place && { ...place, lastPage: place.page };
  return { ...entry, invoice: { ...value.Ok, ...where }, error: null, typed, uncorrected: asRead };
}
