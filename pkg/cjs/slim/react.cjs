exports.__esModule = true;
Object.assign(exports, require('../../slim/react.js'));
exports.default = require('../../slim/react.js').default;
