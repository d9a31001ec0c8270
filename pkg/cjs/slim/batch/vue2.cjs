exports.__esModule = true;
Object.assign(exports, require('../../../slim/batch/vue2.js'));
exports.default = require('../../../slim/batch/vue2.js').default;
