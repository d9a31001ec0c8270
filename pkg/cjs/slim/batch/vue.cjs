exports.__esModule = true;
Object.assign(exports, require('../../../slim/batch/vue.js'));
exports.default = require('../../../slim/batch/vue.js').default;
