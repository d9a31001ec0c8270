// The engine's calls about a batch. It keeps nothing of one, so each call brings the facts along.
import { withEngine } from '../engine/engine.js';
import type { Answer, CallOf, ValueOf } from '../engine/protocol.js';
import type { Entry } from './types.js';

type LedgerCall = 'tally' | 'ledger_sheets' | 'ledger_csv' | 'rename_files';

/** Windows allows half of a surrogate pair in a file's name. Rust's strings do not. */
const wellFormed = (text: string): string => text.replace(/[\ud800-\udfff]/gu, '\ufffd');

export function ask<Name extends LedgerCall>(
  name: Name,
  list: object[],
  ...rest: string[]
): Promise<Answer<ValueOf<Name>>> {
  const json = JSON.stringify(list, (key, value) =>
    key === 'places' || key === 'sources' ? undefined : typeof value === 'string' ? wellFormed(value) : value,
  );
  return withEngine((engine) => engine.call({ name, args: [json, ...rest] } as unknown as CallOf<Name>));
}

/** What the ledger shows of an entry. */
export function factsOf({ name, invoice, signature, otherPages, warnings, error }: Entry): object {
  const problem = error && { code: error.code, message: error.message };
  return { name, invoice, signature, otherPages, warnings, error: problem };
}
