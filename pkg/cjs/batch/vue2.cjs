exports.__esModule = true;
Object.assign(exports, require('../../batch/vue2.js'));
exports.default = require('../../batch/vue2.js').default;
