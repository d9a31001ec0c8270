exports.__esModule = true;
Object.assign(exports, require('../vue2.js'));
exports.default = require('../vue2.js').default;
