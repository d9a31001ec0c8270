// Vue CLI's template for new apps sets transpileDependencies. The viewer needs neither it nor its absence.
module.exports = { publicPath: '/shop/invoices/', transpileDependencies: true, productionSourceMap: false };
