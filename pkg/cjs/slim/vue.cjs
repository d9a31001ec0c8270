exports.__esModule = true;
Object.assign(exports, require('../../slim/vue.js'));
exports.default = require('../../slim/vue.js').default;
