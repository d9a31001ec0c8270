export default { pages: ['pages/invoice/index'], window: { navigationBarTitleText: '电子发票' } };
