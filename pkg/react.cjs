exports.__esModule = true;
exports.PdfViewer = require('./react.js').PdfViewer;
exports.default = require('./react.js').default;
