export default { base: '/shop/invoices/', publicPath: '/shop/invoices/', favicons: ['data:,'], title: '电子发票' };
