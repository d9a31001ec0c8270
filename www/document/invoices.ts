import { abortError } from '../api/errors.js';
import type { Invoice, InvoicesOptions } from '../api/types.js';
import type { Handle } from '../engine/handle.js';

/** The engine keeps its place in the document, so a reading that was cancelled goes on where it stopped. */
export async function readAllInvoices(handle: Handle, total: number, options: InvoicesOptions): Promise<Invoice[]> {
  const { signal, onProgress } = options;
  // A call for each page leaves room for tiles in between.
  for (let loaded = 0; loaded < total;) {
    if (signal?.aborted) throw abortError();
    const { value } = await handle.call('read_invoices', [], { signal, retry: loaded === 0 });
    // An engine that replaces a crashed one starts again.
    if (value <= loaded) continue;
    loaded = value;
    onProgress?.({ loaded, total });
  }
  return (await handle.call('invoices', [], { signal, retry: false })).value;
}
