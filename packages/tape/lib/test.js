// Plugins and suites add their assertions to the class at this path of tape's.
module.exports = require('@gunner/tape').Test;
