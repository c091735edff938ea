export { MilepostError, annotate, describe, nameRev, tag, version } from './index.cjs'
