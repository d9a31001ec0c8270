exports.__esModule = true;
Object.assign(exports, require('../../batch/vue.js'));
exports.default = require('../../batch/vue.js').default;
