// Stands for the shop's back end. Every order has the same fictional invoice, and mail is only logged.
import { readFileSync } from 'node:fs';

const GOODS = ['办公椅', '打印纸', '机械键盘', '台灯', '显示器支架'];
const ORDERS = Array.from({ length: 20 }, (_, index) => ({
  id: String(20260001 + index),
  goods: GOODS[index % GOODS.length],
  date: `2026-03-${String(28 - index).padStart(2, '0')}`,
}));

export function shopApi(request, response, next) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  if (!pathname.startsWith('/api/')) return next();
  if (request.headers.authorization !== 'Bearer demo') return response.writeHead(401).end();
  if (pathname === '/api/orders')
    return response.setHeader('content-type', 'application/json').end(JSON.stringify(ORDERS));

  const [, id, action] = /^\/api\/orders\/(\d+)\/(invoice|mail)$/.exec(pathname) ?? [];
  if (!ORDERS.some((order) => order.id === id)) return response.writeHead(404).end();
  if (action === 'invoice') return response.end(readFileSync(new URL('public/invoice.pdf', import.meta.url)));
  if (request.method !== 'POST') return response.writeHead(405).end();
  console.log(`Would mail the invoice of order ${id} to ${JSON.stringify(searchParams.get('to'))}`);
  response.writeHead(204).end();
}
