exports.__esModule = true;
Object.assign(exports, require('../../batch/react.js'));
exports.default = require('../../batch/react.js').default;
