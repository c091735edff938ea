const engine = require('../engine/index.js')
exports.describe = engine.describe
exports.MilepostError = engine.MilepostError
exports.tag = engine.tag
exports.version = engine.version
