exports.__esModule = true;
exports.InvoiceList = require('./batch-vue2.js').InvoiceList;
exports.default = require('./batch-vue2.js').default;
