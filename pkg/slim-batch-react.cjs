exports.__esModule = true;
exports.InvoiceList = require('./slim-batch-react.js').InvoiceList;
exports.default = require('./slim-batch-react.js').default;
