// Keeps the store's `invoice` on the one that is most in view.
import type { Invoice, Rect } from '../../api/types.js';
import type { State, ViewerStore } from '../state/model.js';
import { isOnPage } from '../state/navigation.js';
import { fractionsOf } from './destinations.js';
import { WHOLE_PAGE, type Viewport } from './viewport.js';

/** The invoices of each sheet that holds more than one, by page index. */
function sharedSheets(invoices: Invoice[]): Map<number, Invoice[]> {
  const sheets = new Map<number, Invoice[]>();
  for (const invoice of invoices) {
    const { page, rect } = invoice;
    if (page && rect) sheets.set(page - 1, [...(sheets.get(page - 1) ?? []), invoice]);
  }
  return new Map([...sheets].filter(([, sharers]) => sharers.length > 1));
}

function holdsMiddleOf([left, top, right, bottom]: Rect, inner: Rect): boolean {
  const [x, y] = [(inner[0] + inner[2]) / 2, (inner[1] + inner[3]) / 2];
  return x >= left && y >= top && x < right && y < bottom;
}

export function followCurrentInvoice(store: ViewerStore, viewport: Viewport): void {
  const { scope } = viewport;
  let sheets = new Map<number, Invoice[]>();
  let highlighted: Invoice | undefined;

  const invoiceAt = (index: number, part: number): Invoice | undefined =>
    sheets.get(index)?.[part] ?? store.state.invoices?.find((invoice) => isOnPage(invoice, index + 1));

  /** For a page without an invoice: the one that shows most of itself on another page, else the last before it. */
  function nearestInvoice(): Invoice | undefined {
    const { invoices = [] } = store.state;
    let [nearest, most] = [invoices.filter(({ page }) => page! <= viewport.index).pop() ?? invoices[0], 0];
    for (const index of viewport.pages.keys()) {
      viewport.partsOf(index).forEach((area, part) => {
        const [invoice, share] = [invoiceAt(index, part), viewport.visibilityOf(index, area).share];
        if (invoice && share > most) [nearest, most] = [invoice, share];
      });
    }
    return nearest;
  }

  /** On a shared sheet, a new first highlight picks its invoice. The reader can still move to another. */
  function followHighlight({ settings }: State): void {
    const { page, rect } = settings.highlights?.[0] ?? {};
    const sharers = Array.isArray(rect) && Number(page) === viewport.index + 1 ? sheets.get(viewport.index) : undefined;
    const before = highlighted;
    highlighted = sharers?.find((invoice) => holdsMiddleOf(invoice.rect!, rect!));
    if (highlighted && highlighted !== before && highlighted !== store.state.invoice)
      store.ask('goTo', { page: highlighted.page!, area: rect });
  }

  viewport.partsOf = (index) =>
    sheets.get(index)?.map(({ rect }) => fractionsOf(rect!, viewport.sizes[index])) ?? [WHOLE_PAGE];
  viewport.onMoved = () => {
    const invoice = invoiceAt(viewport.index, viewport.part) ?? nearestInvoice();
    if (invoice !== store.state.invoice) store.set({ invoice });
  };
  store.during(
    'invoices',
    (invoices) => {
      sheets = sharedSheets(invoices);
      // A scroll whose event has not fired yet must be noted first.
      viewport.onScroll();
      viewport.settle();
    },
    scope,
  );
  store.watch(['invoices', 'settings'], followHighlight, scope);
}
