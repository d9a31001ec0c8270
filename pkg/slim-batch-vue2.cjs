exports.__esModule = true;
exports.InvoiceList = require('./slim-batch-vue2.js').InvoiceList;
exports.default = require('./slim-batch-vue2.js').default;
