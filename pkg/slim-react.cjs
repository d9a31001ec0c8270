exports.__esModule = true;
exports.PdfViewer = require('./slim-react.js').PdfViewer;
exports.default = require('./slim-react.js').default;
