exports.__esModule = true;
Object.assign(exports, require('../../../slim/batch/react.js'));
exports.default = require('../../../slim/batch/react.js').default;
