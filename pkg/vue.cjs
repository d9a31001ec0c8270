exports.__esModule = true;
exports.PdfViewer = require('./vue.js').PdfViewer;
exports.default = require('./vue.js').default;
