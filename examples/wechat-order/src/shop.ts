export interface Order {
  id: string;
  goods: string;
  date: string;
}

/** The invoices are behind a login, so a link to one would not open in another browser. */
export const headers = { Authorization: 'Bearer demo' };

async function call(path: string, method = 'GET'): Promise<Response> {
  const response = await fetch(`/api/orders${path}`, { method, headers });
  if (!response.ok) throw new Error(`The shop answered ${response.status}.`);
  return response;
}

export const listOrders = async (): Promise<Order[]> => (await call('')).json();
export const invoiceUrl = ({ id }: Order): string => `/api/orders/${id}/invoice`;
export const mailInvoice = ({ id }: Order, to: string): Promise<unknown> =>
  call(`/${id}/mail?to=${encodeURIComponent(to)}`, 'POST');
