module.exports = require('../../slim/batch.js');
