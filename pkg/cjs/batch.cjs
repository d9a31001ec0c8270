module.exports = require('../batch.js');
