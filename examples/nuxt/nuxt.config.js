export default {
  compatibilityDate: '2025-07-01',
  telemetry: false,
  app: { baseURL: '/shop/invoices/', head: { link: [{ rel: 'icon', href: 'data:,' }] } },
  // The page links to the invoice, which is no page to render.
  nitro: { prerender: { crawlLinks: false, routes: ['/'] } },
};
