exports.__esModule = true;
exports.PdfViewer = require('./slim-vue.js').PdfViewer;
exports.default = require('./slim-vue.js').default;
