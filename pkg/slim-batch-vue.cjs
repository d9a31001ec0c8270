exports.__esModule = true;
exports.InvoiceList = require('./slim-batch-vue.js').InvoiceList;
exports.default = require('./slim-batch-vue.js').default;
