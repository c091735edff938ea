const engine = require('../engine/index.js')
exports.annotate = engine.annotate
exports.describe = engine.describe
exports.MilepostError = engine.MilepostError
exports.nameRev = engine.nameRev
exports.tag = engine.tag
exports.version = engine.version
