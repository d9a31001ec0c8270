// The parts that read a page's text and its invoice. The engine would ask for one after the other, so they are fetched
// together at the first call for an invoice, or by a viewer while it draws its first page.
import { withEngine } from './engine.js';
import { fetchParts, handOver, startOf, type EarlyPart } from './likely-parts.js';
import type { CallName } from './protocol.js';

const TEXT_CALLS = /^(text|find|links|notes|outline|attachments)/;
/** The signature check is among them so that its own part, which blocks the worker, does not come before the facts. */
const INVOICE_CALLS = /invoice|signatures/;

/** Waits for parts and gives them to the engine. That is left until a call needs them, so that it holds up no tile. */
type Delivery = () => Promise<void>;

let text: Delivery | undefined;
let invoice: Delivery | undefined;

function startFetching(names: string[]): Delivery {
  const fetching = fetchParts(names);
  // If the engine fails on the way, the call that follows finds that out for itself.
  const deliver = (parts: EarlyPart[]): Promise<void> =>
    withEngine((engine) => handOver(parts.splice(0), engine)).catch(() => undefined);
  let delivered: Promise<void> | undefined;
  // A stall fails the calls that are waiting. Later ones leave it to the engine to ask again.
  fetching.catch(() => (delivered = Promise.resolve()));
  return () => (delivered ??= fetching.then(deliver));
}

export function fetchTextPart(): void {
  text ??= startFetching(['text']);
}

export function fetchInvoiceParts(file: Uint8Array = new Uint8Array()): void {
  fetchTextPart();
  invoice ??= startFetching(/\/(EmbeddedFile|Filespec)/.test(startOf(file)) ? ['invoice', 'xml'] : ['invoice']);
}

/** Waits for the parts on their way that a call needs. Made before then, it would have the worker fetch them again. */
export function partsAwaitedBy(name: CallName, file?: Uint8Array): Promise<unknown> | undefined {
  if (/invoice/.test(name)) fetchInvoiceParts(file);
  if (INVOICE_CALLS.test(name)) return Promise.all([text?.(), invoice?.()]);
  return TEXT_CALLS.test(name) ? text?.() : undefined;
}
