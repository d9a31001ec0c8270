// The entries that one file gives.
import { messageOf, ViewerError } from '../api/errors.js';
import type { Doc, Invoice, SignatureStatus } from '../api/types.js';
import { openLoaded } from '../document/open.js';
import type { LoadedFile } from '../document/source.js';
import { passwords } from './passwords.js';
import type { Entry, ReadOptions } from './types.js';

const WORST_FIRST: SignatureStatus[] = ['altered', 'partial', 'unknown', 'intact'];
const TYPES = { pdf: 'application/pdf', ofd: 'application/ofd', xml: 'application/xml', image: 'image/jpeg' };
const PNG_FIRST_BYTE = 0x89;
const OTHER_KIND = 'This is not a PDF, OFD, invoice XML, photo or ZIP.';
const ADVICE: Record<string, string | undefined> = {
  unknown: OTHER_KIND,
  json: OTHER_KIND,
  html: 'This is a web page. If it should be an invoice, download it again.',
  image: 'This picture is not JPEG or PNG. Convert it to one.',
};

export function failedEntry(name: string, cause: unknown, file: Blob | null = null): Entry {
  const error = cause instanceof ViewerError ? cause : new ViewerError('damaged', messageOf(cause));
  return { ...blankEntry(name, file), error };
}

function blankEntry(name: string, file: Blob | null): Entry {
  const findings = { invoice: null, signature: null, duplicateOf: null, sumsDiffer: false, warnings: [], error: null };
  return { name, file, format: null, otherPages: [], ...findings };
}

/** At least one. It never rejects: a failure is the entry's `error`. */
export async function entriesOf(
  name: string,
  loaded: LoadedFile,
  blob: Blob | undefined,
  { signal, password }: ReadOptions,
): Promise<Entry[]> {
  let doc: Doc | undefined;
  const keep = (): Blob => {
    const isPng = doc?.format === 'image' && loaded.bytes[0] === PNG_FIRST_BYTE;
    return blob ?? new Blob([loaded.bytes], { type: isPng ? 'image/png' : doc && TYPES[doc.format] });
  };
  try {
    doc = await openLoaded(loaded, { accept: ['xml', 'image'], password, signal });
    const invoices = await doc.invoices({ signal });
    if (invoices.length === 0) throw whyNone(doc);
    const common = { ...blankEntry(name, keep()), format: doc.format, signature: await worstSignature(doc) };
    passwords.set(common.file!, password);
    const otherPages = pagesBetween(invoices, doc.numPages);
    return invoices.map((invoice, index) => {
      const [first, last] = [invoice.page ?? 1, invoice.lastPage ?? Infinity];
      const warnings = doc!.warnings.filter(({ page }) => !page || (page >= first && page <= last));
      return { ...common, invoice, otherPages: otherPages[index], warnings };
    });
  } catch (error) {
    return [{ ...failedEntry(name, reworded(error), keep()), format: doc?.format ?? null }];
  } finally {
    await doc?.close();
  }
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
  const loss = warnings.find(({ code }) => ['truncated', 'damaged', 'too-large', 'asset'].includes(code));
  if (loss) {
    const code = loss.code === 'asset' || loss.code === 'too-large' ? loss.code : 'damaged';
    return new ViewerError(code, `No invoice was found in what could be read. ${loss.message}`);
  }
  const message =
    format === 'image' ? "No invoice's QR code could be read in this picture." : 'No invoice was found in this file.';
  return new ViewerError('not-a-document', message);
}

async function worstSignature(doc: Doc): Promise<SignatureStatus | null> {
  const signatures = await doc.signatures().catch(() => [{ status: 'unknown' }]);
  return WORST_FIRST.find((worst) => signatures.some(({ status }) => status === worst)) ?? null;
}
