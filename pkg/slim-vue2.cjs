exports.__esModule = true;
exports.PdfViewer = require('./slim-vue2.js').PdfViewer;
exports.default = require('./slim-vue2.js').default;
