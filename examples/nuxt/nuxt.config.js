export default {
  compatibilityDate: '2025-07-01',
  telemetry: false,
  app: { baseURL: '/shop/invoices/', head: { link: [{ rel: 'icon', href: 'data:,' }] } },
};
