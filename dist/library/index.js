export { annotate, describe, MilepostError, nameRev, tag, version } from './index.cjs'
