exports.__esModule = true;
Object.assign(exports, require('../../slim/vue2.js'));
exports.default = require('../../slim/vue2.js').default;
