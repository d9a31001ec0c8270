// The engine's calls about a batch. It keeps nothing of one, so each call brings the facts along.
import { withEngine } from '../engine/engine.js';
import type { Answer, CallOf, ValueOf } from '../engine/protocol.js';
import type { Entry } from './types.js';

type LedgerCall = 'tally' | 'ledger_sheets' | 'ledger_csv' | 'rename_files' | 'correct_invoice' | 'check_invoice';

/** Windows allows half of a surrogate pair in a file's name. Rust's strings do not. */
const wellFormed = (text: string): string => text.replace(/[\ud800-\udfff]/gu, '\ufffd');

const toJson = (data: object): string =>
  JSON.stringify(data, (key, value) =>
    key === 'places' ? undefined : typeof value === 'string' ? wellFormed(value) : value,
  );

/** Objects are handed over as JSON. */
export function ask<Name extends LedgerCall>(
  name: Name,
  ...inputs: (object | string)[]
): Promise<Answer<ValueOf<Name>>> {
  const args = inputs.map((input) => (typeof input === 'string' ? input : toJson(input)));
  return withEngine((engine) => engine.call({ name, args } as unknown as CallOf<Name>));
}

/** What src/ledger/src/entry.rs reads of an entry. */
export function factsOf(entry: Entry): object {
  const { name, format, invoice, signature, otherPages, warnings, error, unread, itineraries, uncorrected } = entry;
  return {
    ...{ name, format, invoice, signature, otherPages, warnings, unread },
    error: error && { code: error.code, message: error.message, received: error.received },
    itineraries: itineraries.map(({ total }) => total),
    uncorrected: uncorrected?.invoice,
  };
}
