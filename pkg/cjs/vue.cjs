exports.__esModule = true;
Object.assign(exports, require('../vue.js'));
exports.default = require('../vue.js').default;
