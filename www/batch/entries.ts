// The entries that one file gives.
import { messageOf, ViewerError } from '../api/errors.js';
import type { Doc, Invoice, SignatureStatus, Unread } from '../api/types.js';
import { handleOf, openLoaded } from '../document/open.js';
import { isA, type LoadedFile } from '../document/source.js';
import type { Seat } from '../engine/engine.js';
import { passwords } from './passwords.js';
import type { Entry, ReadOptions } from './types.js';

const WORST_FIRST: SignatureStatus[] = ['altered', 'unchecked', 'unknown', 'partial', 'intact'];
const TYPES = { pdf: 'application/pdf', ofd: 'application/ofd', xml: 'application/xml' };
/** The first byte of a picture that has opened tells its format. */
const PICTURES: Record<string, string | undefined> = {
  '\x89': 'png',
  R: 'webp',
  I: 'tiff',
  M: 'tiff',
  G: 'gif',
  B: 'bmp',
  '\0': 'heic',
};
/** Warnings that may be why no invoice was found. */
const LOSSES = ['truncated', 'damaged', 'too-large', 'asset'];
const OTHER_KIND = 'This is not a PDF, OFD, invoice XML, photo, archive or mail.';
const ADVICE: Record<string, string | undefined> = {
  unknown: OTHER_KIND,
  json: OTHER_KIND,
  html: 'This is a web page. If it should be an invoice, download it again.',
};

export function failedEntry(name: string, cause: unknown, file: Blob | null = null): Entry {
  const error = cause instanceof ViewerError ? cause : new ViewerError('damaged', messageOf(cause));
  return { ...blankEntry(name, file), error };
}

function blankEntry(name: string, file: Blob | null): Entry {
  return {
    ...{ name, file, format: null, invoice: null, signature: null, error: null, unread: null },
    ...{ otherPages: [], warnings: [], itineraries: [], typed: {}, uncorrected: null },
    // The tally fills these in.
    ...{ counted: false, total: null, duplicateOf: null, partOf: null, sumsDiffer: false, marks: [] },
  };
}

/** At least one. It never rejects: a failure is the entry's `error`. */
export async function entriesOf(
  name: string,
  loaded: LoadedFile,
  blob: Blob | undefined,
  { signal, password, seat }: ReadOptions & { seat: Seat },
  onOpen: (doc: Doc) => Promise<unknown>,
): Promise<Entry[]> {
  let doc: Doc | undefined;
  const keep = (): Blob => {
    const type = doc ? typeOf(doc, loaded.bytes) : blob?.type;
    // The caller's File only points at the disk, and cannot be read again once it has been moved there.
    return isA<File>(blob, 'File')
      ? new File([loaded.bytes], blob.name, { type, lastModified: blob.lastModified })
      : new Blob([loaded.bytes], { type });
  };
  try {
    doc = await openLoaded(loaded, { accept: ['xml', 'image'], password, signal, seat });
    // Calls that are made together keep the engine from waiting for this thread.
    const opened = onOpen(doc);
    const invoices = await doc.invoices({ signal }).finally(() => opened);
    const file = keep();
    passwords.set(file, password);
    return await entriesIn(doc, invoices, { ...blankEntry(name, file), format: doc.format });
  } catch (error) {
    return [{ ...failedEntry(name, reworded(error), keep()), format: doc?.format ?? null }];
  } finally {
    await doc?.close();
  }
}

function typeOf({ format }: Doc, bytes: Uint8Array): string {
  return format === 'image' ? `image/${PICTURES[String.fromCharCode(bytes[0])] ?? 'jpeg'}` : TYPES[format];
}

/** One for each invoice, and one for each place that may hold another. */
async function entriesIn(doc: Doc, invoices: Invoice[], blank: Entry): Promise<Entry[]> {
  const [{ value: unread }, { value: itineraries }, signature] = await Promise.all([
    handleOf(doc).call('unread_places', []),
    handleOf(doc).call('itineraries', []),
    invoices.length > 0 ? worstSignature(doc) : null,
  ]);
  if (invoices.length === 0) {
    const error = whyNone(doc);
    // Where the whole file is at fault, that is the one thing to say.
    if (unread.length === 0 || error.code !== 'not-a-document') return [{ ...blank, error, itineraries }];
  }
  const common = { ...blank, signature };
  const otherPages = invoices.length > 0 ? pagesBetween(invoices, doc.numPages) : [];
  const isListed = (page: number): boolean =>
    unread.some(({ place }) => place.page === page) || itineraries.some((it) => page >= it.page && page <= it.lastPage);
  const ofInvoice = (invoice: Invoice, index: number): Entry => {
    const [first, last] = [invoice.page ?? 1, invoice.lastPage ?? Infinity];
    const warnings = doc.warnings.filter(({ page }) => !page || (page >= first && page <= last));
    return { ...common, invoice, warnings, otherPages: otherPages[index].filter((page) => !isListed(page)) };
  };
  const ofPlace = (place: Unread): Entry => {
    const error = new ViewerError(
      'not-a-document',
      `What may be an invoice on page ${place.place.page} could not be read.`,
    );
    return { ...common, error, unread: place };
  };
  const entries = [...invoices.map(ofInvoice), ...unread.map(ofPlace)];
  for (const itinerary of itineraries) {
    const rides = entries.filter(({ invoice }) => invoice?.total === itinerary.total);
    const owner = rides.find((ride) => ride.itineraries.length === 0) ?? entries[0];
    owner.itineraries = [...owner.itineraries, itinerary];
  }
  return entries;
}

/** Each page with no invoice goes with the invoice before it, or else with the first. */
function pagesBetween(invoices: Invoice[], numPages: number): number[][] {
  const between = invoices.map((): number[] => []);
  let [owner, next] = [0, 1];
  const passTo = (page: number): void => {
    while (next < page) between[owner].push(next++);
  };
  invoices.forEach(({ page, lastPage }, index) => {
    // One that is known only from attached XML is printed with the whole file.
    passTo(page ?? 1);
    [owner, next] = [index, Math.max(next, (lastPage ?? numPages) + 1)];
  });
  passTo(numPages + 1);
  return between;
}

/** The viewer's advice is about a server and an address. In a pile, another kind of file is nothing unusual. */
function reworded(error: unknown): unknown {
  if (!(error instanceof ViewerError) || !ADVICE[error.received!]) return error;
  const { received, serverMessage } = error;
  const said = serverMessage && received !== 'html' ? ` It says: ${serverMessage}` : '';
  return new ViewerError(error.code, ADVICE[received!] + said, { received, serverMessage });
}

function whyNone({ format, warnings }: Doc): ViewerError {
  const loss = warnings.find(({ code }) => LOSSES.includes(code));
  if (loss) {
    const code = loss.code === 'asset' || loss.code === 'too-large' ? loss.code : 'damaged';
    return new ViewerError(code, `No invoice was found in what could be read. ${loss.message}`);
  }
  const message =
    format === 'image' ? "No invoice's QR code could be read in this picture." : 'No invoice was found in this file.';
  return new ViewerError('not-a-document', message);
}

async function worstSignature(doc: Doc): Promise<SignatureStatus | null> {
  const signatures = await doc.signatures().catch(() => [{ status: 'unchecked' }]);
  return WORST_FIRST.find((worst) => signatures.some(({ status }) => status === worst)) ?? null;
}
