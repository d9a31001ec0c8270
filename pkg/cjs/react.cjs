exports.__esModule = true;
Object.assign(exports, require('../react.js'));
exports.default = require('../react.js').default;
