module.exports = require('../download.js');
