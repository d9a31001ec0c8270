exports.__esModule = true;
exports.InvoiceList = require('./batch-react.js').InvoiceList;
exports.default = require('./batch-react.js').default;
