exports.MilepostError = require('../engine/index.js').MilepostError
exports.annotate = require('../engine/index.js').annotate
exports.describe = require('../engine/index.js').describe
exports.nameRev = require('../engine/index.js').nameRev
exports.tag = require('../engine/index.js').tag
exports.version = require('../engine/index.js').version
