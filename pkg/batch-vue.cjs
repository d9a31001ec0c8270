exports.__esModule = true;
exports.InvoiceList = require('./batch-vue.js').InvoiceList;
exports.default = require('./batch-vue.js').default;
