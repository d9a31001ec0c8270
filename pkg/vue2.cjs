exports.__esModule = true;
exports.PdfViewer = require('./vue2.js').PdfViewer;
exports.default = require('./vue2.js').default;
