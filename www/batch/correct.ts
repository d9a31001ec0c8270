// Lays what a person typed over an entry. The engine checks each value.
import { ask } from './ledger-calls.js';
import type { Corrections, Entry } from './types.js';

export async function corrected(entry: Entry, fields: Corrections, language: string): Promise<Entry> {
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
